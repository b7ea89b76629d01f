/* A system with standard C alone. The messages take the standard streams, so the library must draw
   elsewhere, and no terminal is compared. Every host defines these names. */

/* Whether the terminal's bytes travel among the messages. */
static int cc_carries_terminal;

/* Returns whether the screen size and TERM have to be asked for. */
static int cc_host_open(int argc, char **argv) { return 1; }

/* Sets a variable of the environment, or with NULL takes it away. */
static void cc_host_set(const char *name, const char *value) {}

/* Gives the library a terminal that is apart from the messages. */
static void cc_host_make_terminal(int rows, int cols) {}

/* Waits for some input. Returns 0 at its end. */
static size_t cc_host_read(char *bytes, size_t most) { return fgets(bytes, (int)most, stdin) ? strlen(bytes) : 0; }

static void cc_host_write(const char *bytes, size_t count) {
  if (count && (fwrite(bytes, 1, count, stdout) != count || fflush(stdout))) cc_die("write", strerror(errno));
}

/* Writes to the terminal, behind all that the library has written. */
static void cc_host_draw(const char *bytes, size_t count) {}
