# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/hit,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character panel on GPIO lines

maintainers:
  - auxpanel maintainers <auxpanel@example.org>

description: A superset of the kernel's binding with this name.

# The modules' names are shared between the two buses.
select:
  properties:
    compatible:
      contains:
        const: hit,hd44780
  required:
    - compatible

allOf:
  - $ref: hd44780-common.yaml#
  - if:
      properties:
        compatible:
          contains:
            const: bolymin,bl2004as
    then:
      properties:
        data-gpios:
          minItems: 8

properties:
  compatible:
    oneOf:
      - const: hit,hd44780
      - items:
          - enum:
              - bolymin,bl2004a
              - bolymin,bl2004as
              - powertip,pc2002
              - winstar,ws0010
          - const: hit,hd44780

  data-gpios:
    description: DB4 to DB7, or DB0 to DB7.
    oneOf:
      - maxItems: 4
      - maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E
      - description: E of the lower half of a 40x4

  rs-gpios:
    maxItems: 1

  rw-gpios:
    maxItems: 1

  rw-readback:
    type: boolean
    description:
      Read the busy flag and RAM. The module then drives the data lines at its
      own supply voltage. Without this R/W stays low.

  posted-gpio-writes:
    type: boolean
    description:
      Writes to the lines can bunch, so read one back before each delay.
      Implied on a Raspberry Pi 5.

dependencies:
  rw-readback: [rw-gpios]

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios

unevaluatedProperties: false

examples:
  - |
    display {
        compatible = "powertip,pc2002", "hit,hd44780";
        data-gpios = <&gpio 6 0>, <&gpio 13 0>, <&gpio 19 0>, <&gpio 26 0>;
        enable-gpios = <&gpio 21 0>;
        rs-gpios = <&gpio 20 0>;
        boot-message = "Starting";
    };
