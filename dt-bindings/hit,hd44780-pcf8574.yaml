# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/hit,hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780 character panel behind a PCF8574

maintainers:
  - auxpanel maintainers <auxpanel@example.org>

# The modules' names are shared between the two buses.
select:
  properties:
    compatible:
      contains:
        const: hit,hd44780-pcf8574
  required:
    - compatible

allOf:
  - $ref: hd44780-common.yaml#

properties:
  compatible:
    oneOf:
      - const: hit,hd44780-pcf8574
      - items:
          - enum:
              - bolymin,bl2004a
              - powertip,pc2002
              - winstar,ws0010
          - const: hit,hd44780-pcf8574

  reg:
    maxItems: 1

  pin-map:
    $ref: /schemas/types.yaml#/definitions/string
    enum: [usual, mjkdz, lcdxio]
    default: usual
    description: |
      The port bits of RS, R/W, E, DB4-7 and the backlight.
        usual:  P0, P1, P2, P4-7, P3 high
        mjkdz:  P6, P5, P4, P0-3, P7 low
        lcdxio: P4, P5, P6, P0-3, P7 low

  backlight-inverted:
    type: boolean
    description: The backlight's bit has the other polarity, as on the LCM1602.

required:
  - compatible
  - reg

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@27 {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x27>;
            display-width-chars = <20>;
            display-height-chars = <4>;
        };
    };
