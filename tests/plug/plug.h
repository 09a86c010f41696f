/* SPDX-License-Identifier: GPL-2.0-only */
/* What auxpanel-plug.ko and the guest's programs exchange. */
#ifndef PLUG_H
#define PLUG_H

#include <linux/ioctl.h>
#include <linux/types.h>

#define PLUG_DEVICE_NAME	"auxpanel-plug"
#define PLUG_SLOTS		12
#define PLUG_BLOB_SIZE		4096

/* An overlay of one fragment, with a target-path and one node. */
struct plug_blob {
	__u8 bytes[PLUG_BLOB_SIZE];
};

#define PLUG_IOC_ADD		_IOW('P', 0xa0, struct plug_blob)	/* returns a slot */
#define PLUG_IOC_REMOVE		_IO('P', 0xa1)	/* takes a slot */
#define PLUG_IOC_SHUTDOWN	_IO('P', 0xa2)	/* takes a slot */
#define PLUG_IOC_PRINT		_IO('P', 0xa3)	/* a console message, with interrupts off */

#endif
