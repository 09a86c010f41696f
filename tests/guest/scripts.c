// SPDX-License-Identifier: GPL-2.0-only
/* Finds the tests that are shell functions, and runs them. lib/run-script tells their form. */
#include <glob.h>
#include <sys/wait.h>

#include "test.h"

#define SCRIPTS		"/tests/*/*.sh"
#define FIXTURES_LINE	"# Fixtures:"
#define OUTPUT		"/tmp/script-output"
#define EXPECTED	"/tmp/expected-messages"

static const struct kind {
	const char *prefix, *board;
	bool heavy;
} kinds[] = {
	{ "test_", "counted" },
	{ "heavy_test_", "counted", true },
	{ "panels_test_", "panels" },
};

/* The words on the line before the function that is being added, if it names fixtures. */
static char *parts;

static const char *prefix_of(const struct test *test)
{
	const struct kind *kind = kinds;

	while (strcmp(kind->board, test->board) || kind->heavy != test->heavy)
		kind++;
	return kind->prefix;
}

/* The output goes to a file, since a background job would hold a pipe open. */
static void run_script(const struct fixture *fixture)
{
	const struct test *test = current_test;
	char *message;
	int status;

	CHECK(!close(creat(EXPECTED, 0644)));
	CHECK(!setenv("EXPECTED_MESSAGES", EXPECTED, true));
	status = system(text("exec run-script %s %s%s %s </dev/null >%s 2>&1", test->file,
			     prefix_of(test), test->function, fixture ? fixture->settings : "",
			     OUTPUT));

	for (message = strtok(read_file(EXPECTED), "\n"); message; message = strtok(NULL, "\n"))
		klog_take(message);
	print_diagnostic(read_file(OUTPUT));
	if (status == W_EXITCODE(SKIP_STATUS, 0) && *skipped())
		exit(SKIP_STATUS);
	if (status)
		FAIL("%s: wait status %#x", test->file, status);
}

static void add_parts(void)
{
	char *part;

	for (part = strtok(parts, " \n"); part; part = strtok(NULL, " \n"))
		add_variant(part, &(struct fixture){ .settings = strdup(part) },
			    sizeof(struct fixture));
}

static void add_function(const char *script, const char *line)
{
	const struct kind *kind;

	for (kind = kinds; kind < kinds + ARRAY_SIZE(kinds); kind++) {
		const char *name = line + strlen(kind->prefix);
		struct test test = { kind->board, kind->heavy, script, .run = run_script };

		if (strncmp(line, kind->prefix, name - line))
			continue;

		test.function = strndup(name, strcspn(name, "( \n"));
		test.add_fixtures = parts ? add_parts : NULL;
		add_test(test);
	}
}

static void add_script(const char *script)
{
	FILE *file = fopen(script, "r");
	char line[256];

	CHECK(file);
	while (fgets(line, sizeof(line), file)) {
		add_function(script, line);
		parts = NULL;
		if (!strncmp(line, FIXTURES_LINE, strlen(FIXTURES_LINE)))
			parts = text("%s", line + strlen(FIXTURES_LINE));
	}
	fclose(file);
}

void add_script_tests(void)
{
	glob_t scripts;
	size_t i;

	CHECK(!glob(SCRIPTS, 0, NULL, &scripts));
	for (i = 0; i < scripts.gl_pathc; i++)
		add_script(scripts.gl_pathv[i]);
}
