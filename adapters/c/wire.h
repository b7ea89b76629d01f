/* The driver's end of the protocol (docs/protocol.md): a reader for flat JSON calls and a buffered
   writer. It knows nothing of curses. */
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#define CC_MAX_ARGS 8

typedef struct {
  const char *text; /* UTF-8; NULL for a number or for null */
  int number;
} cc_arg;

typedef struct {
  char *bytes;
  size_t used, size;
} cc_buffer;

static int cc_requests, cc_replies;
static cc_buffer cc_in, cc_out;
static size_t cc_consumed;

static void cc_die(const char *why, const char *detail) {
  fprintf(stderr, "driver: %s: %s\n", why, detail);
  _exit(3);
}

static void cc_reserve(cc_buffer *buffer, size_t more) {
  if (buffer->used + more <= buffer->size) return;
  buffer->size = 2 * (buffer->used + more);
  buffer->bytes = (char *)realloc(buffer->bytes, buffer->size);
  if (!buffer->bytes) cc_die("realloc", strerror(errno));
}

static void cc_connect(void) {
  struct sockaddr_un address;
  const char *path = getenv("CURSES_CONFORMANCE_SOCKET");
  if (!path) cc_die("CURSES_CONFORMANCE_SOCKET is not set", "start the driver with --pty");
  memset(&address, 0, sizeof address);
  address.sun_family = AF_UNIX;
  strncpy(address.sun_path, path, sizeof address.sun_path - 1);
  cc_requests = cc_replies = socket(AF_UNIX, SOCK_STREAM, 0);
  if (connect(cc_requests, (struct sockaddr *)&address, sizeof address)) cc_die(path, strerror(errno));
}

/* In place of the socket, for the benchmark and for a debugger. */
static void cc_open_files(const char *requests, const char *replies) {
  if ((cc_requests = open(requests, O_RDONLY)) < 0) cc_die(requests, strerror(errno));
  if ((cc_replies = open(replies, O_WRONLY | O_CREAT | O_TRUNC, 0600)) < 0) cc_die(replies, strerror(errno));
}

static void cc_write_all(int fd, const char *bytes, size_t count) {
  while (count) {
    ssize_t done = write(fd, bytes, count);
    if (done < 0 && (errno == EINTR || errno == EAGAIN)) continue;
    if (done < 0) cc_die("write", strerror(errno));
    bytes += done;
    count -= (size_t)done;
  }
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

/* One code point inside a JSON string. What is no code point becomes U+FFFD. */
static void cc_emit_char(unsigned long code) {
  char *at;
  cc_reserve(&cc_out, 16);
  at = cc_out.bytes + cc_out.used;
  if (code > 0x10FFFF || (code >= 0xD800 && code <= 0xDFFF)) code = 0xFFFD;
  if (code >= 0x20 && code < 0x7F && code != '"' && code != '\\') *at++ = (char)code;
  else if (code < 0x10000) at += sprintf(at, "\\u%04lx", code);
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

static void cc_send(void) {
  cc_write_all(cc_replies, cc_out.bytes, cc_out.used);
  cc_out.used = 0;
}

/* The next request, or NULL at the end. Replies are sent in bulk, and always before waiting. */
static char *cc_read_line(void) {
  if (cc_out.used > 32768) cc_send();
  for (;;) {
    size_t left = cc_in.used - cc_consumed;
    char *start = cc_in.bytes + cc_consumed;
    char *end = left ? (char *)memchr(start, '\n', left) : NULL;
    ssize_t count;
    if (end) {
      *end = 0;
      cc_consumed += (size_t)(end - start) + 1;
      return start;
    }
    cc_send();
    if (left) memmove(cc_in.bytes, start, left);
    cc_in.used = left;
    cc_consumed = 0;
    cc_reserve(&cc_in, 65536);
    count = read(cc_requests, cc_in.bytes + cc_in.used, 65536);
    if (count < 0 && errno == EINTR) continue;
    if (count <= 0) return NULL;
    cc_in.used += (size_t)count;
  }
}

/* Unescapes a string in place. The runner escapes only the quote, the backslash and the newline. */
static char *cc_parse_string(char *at) {
  char *to = at;
  for (; *at != '"'; at++) {
    if (!*at) cc_die("bad request", "a string has no end");
    if (*at == '\\' && *++at == 'n') *to++ = '\n';
    else *to++ = *at;
  }
  *to = 0;
  return at + 1;
}

/* Reads one call, `at` being just past its `[`, and returns the place just past its `]`. */
static char *cc_parse_call(char *at, cc_arg *args) {
  int count;
  for (count = 0; count <= CC_MAX_ARGS; count++) {
    cc_arg *arg = &args[count];
    arg->text = NULL;
    arg->number = 0;
    if (*at == '"') at = cc_parse_string((char *)(arg->text = at + 1));
    else if (*at == 'n') at += 4;
    else while (*at >= '0' && *at <= '9') arg->number = arg->number * 10 + (*at++ - '0');
    if (*at++ == ']') return at;
  }
  cc_die("bad request", "a call has too many arguments");
  return NULL;
}
