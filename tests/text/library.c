// SPDX-License-Identifier: GPL-2.0-only
/*
 * Lets Python load drivers/text with AddressSanitizer, which otherwise insists on being a
 * program's first library so that it can watch the heap. drivers/text allocates nothing.
 */
#include <sanitizer/asan_interface.h>

const char *__asan_default_options(void)
{
	return "verify_asan_link_order=0:detect_leaks=0";
}
