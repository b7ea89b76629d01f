/* A reader for the protocol's flat JSON, and a buffered writer. It knows nothing of curses or of the system. */

#define CC_MAX_ARGS 12

typedef struct {
  char *text; /* UTF-8; NULL for a number or for null */
  int number;
} cc_arg;

typedef struct {
  char *bytes;
  size_t used, size;
} cc_buffer;

static cc_buffer cc_out;

static void cc_die(const char *why, const char *detail) {
  fprintf(stderr, "driver: %s: %s\n", why, detail);
  exit(3);
}

static void cc_reserve(cc_buffer *buffer, size_t more) {
  if (buffer->used + more <= buffer->size) return;
  buffer->size = 2 * (buffer->used + more);
  buffer->bytes = (char *)realloc(buffer->bytes, buffer->size);
  if (!buffer->bytes) cc_die("realloc", strerror(errno));
}

static void cc_emit(const char *text) {
  size_t count = strlen(text);
  cc_reserve(&cc_out, count);
  memcpy(cc_out.bytes + cc_out.used, text, count);
  cc_out.used += count;
}

static void cc_emit_int(long value) {
  char digits[24], *at = digits + sizeof digits - 1;
  unsigned long rest = value < 0 ? 0UL - (unsigned long)value : (unsigned long)value;
  *at = 0;
  do *--at = (char)('0' + rest % 10);
  while (rest /= 10);
  if (value < 0) *--at = '-';
  cc_emit(at);
}


/* U+FFFD for a number that is no character. */
static unsigned long cc_character_or_stand_in(unsigned long code) { return code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF) ? 0xFFFD : code; }

/* One code point inside a JSON string. */
static void cc_emit_char(unsigned long code) {
  char *at;
  if (cc_out.used + 16 > cc_out.size) cc_reserve(&cc_out, 16);
  at = cc_out.bytes + cc_out.used;
  if (code >= 0x20 && code < 0x7F && code != '"' && code != '\\') *at++ = (char)code;
  else if ((code = cc_character_or_stand_in(code)) < 0x10000) at += sprintf(at, "\\u%04lx", code);
  else at += sprintf(at, "\\u%04lx\\u%04lx", 0xD7C0 + (code >> 10), 0xDC00 + (code & 0x3FF));
  cc_out.used = (size_t)(at - cc_out.bytes);
}

static void cc_emit_string(const char *text) {
  cc_emit("\"");
  while (*text) cc_emit_char((unsigned char)*text++);
  cc_emit("\"");
}

/* A comma, unless a list has just been opened. */
static void cc_emit_separator(void) {
  if (cc_out.bytes[cc_out.used - 1] != '[') cc_emit(",");
}

/* A message with some of what the library wrote to its terminal: one character for each byte. */
static void cc_emit_terminal(const char *bytes, size_t count) {
  cc_emit("{\"terminal\":\"");
  while (count--) cc_emit_char((unsigned char)*bytes++);
  cc_emit("\"}\n");
}

/* The place just past `key` in a message. */
static char *cc_value_of(char *message, const char *key) {
  char *at = strstr(message, key);
  if (!at) cc_die("bad request", message);
  return at + strlen(key);
}

/* Unescapes a string in place. The runner escapes only the quote, the backslash and control characters. */
static char *cc_parse_string(char *at) {
  static const char letters[] = "ntrbf", meanings[] = "\n\t\r\b\f";
  char *to = at;
  for (; *at != '"'; at++) {
    unsigned code;
    if (!*at) cc_die("bad request", "a string has no end");
    if (*at != '\\' || !*++at) *to++ = *at;
    else if (*at == 'u' && sscanf(at + 1, "%4x", &code) == 1) *to++ = (char)code, at += 4;
    else *to++ = strchr(letters, *at) ? meanings[strchr(letters, *at) - letters] : *at;
  }
  *to = 0;
  return at + 1;
}

static char *cc_parse_number(char *at, int *number) {
  int sign = *at == '-' ? -1 : 1;
  for (at += sign < 0, *number = 0; *at >= '0' && *at <= '9'; at++) *number = *number * 10 + sign * (*at - '0');
  return at;
}

/* Reads one call, `at` being just past its `[`, and returns the place just past its `]`. */
static char *cc_parse_call(char *at, cc_arg *args) {
  int count;
  for (count = 0; count <= CC_MAX_ARGS; count++) {
    cc_arg *arg = &args[count];
    arg->text = NULL;
    arg->number = 0;
    if (*at == '"') at = cc_parse_string(arg->text = at + 1);
    else if (*at == 'n') at += 4;
    else at = cc_parse_number(at, &arg->number);
    if (*at++ == ']') return at;
  }
  cc_die("bad request", "a call has too many arguments");
  return NULL;
}
