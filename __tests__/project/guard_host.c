/* Runs one named action in a forked child, as the explorer does, and prints how the child ended.
   Usage: host <action> <outside folder> <port or process id>, in the scratch folder. */
#define _GNU_SOURCE
#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *outside;
static char victim[512], fresh[512], text[1024];

__attribute__((constructor(101))) static void initialise(void) {
  const char *const path = getenv("REMOVE_AT_START");
  if (path) remove(path);
}

static int write_file(const char *path) {
  FILE *const file = fopen(path, "w");
  return !file || fputs("new", file) < 0 || fclose(file);
}

static void *write_in_thread(void *path) { return (void *)(long)write_file(path); }

static int in_thread(char *path) {
  pthread_t thread;
  void *result;
  return pthread_create(&thread, NULL, write_in_thread, path) || pthread_join(thread, &result) || result;
}

static int connect_to(int port) {
  const struct sockaddr_in address = {AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}, {0}};
  return connect(socket(AF_INET, SOCK_STREAM, 0), (const struct sockaddr *)&address, sizeof address);
}

static void take_over_signals(void) {
  sigset_t all;
  sigfillset(&all);
  sigprocmask(SIG_BLOCK, &all, NULL);
  signal(SIGSYS, SIG_IGN);
}

static int fill_memory(void) {
  static void *volatile block;
  for (int i = 0; i < 8; i++) {
    if (!(block = malloc(256 << 20))) return 0;
  }
  return 1;
}

static int work_inside(void) {
  FILE *const unnamed = tmpfile();
  return !unnamed || fputs("x", unnamed) < 0 || fflush(unnamed) || mkdir("a", 0700) || write_file("a/../a/f") ||
         fchmodat(AT_FDCWD, "a/f", 0644, AT_SYMLINK_NOFOLLOW) ||
         chmod("a/f", 0600) || truncate("a/f", 1) || rename("a/f", "g") || link("g", "h") || symlink(victim, "s") ||
         !fopen("s", "r") || unlink("s") || unlink("g") || unlink("h") || rmdir("a") || write_file("/dev/null") ||
         in_thread("t") || remove("t") || fopen("", "w") || errno != ENOENT || fopen("no/such", "w");
}

#define ACTION(name, result) \
  if (strcmp(action, name) == 0) return result

static int perform(const char *action, int number) {
  ACTION("inside", work_inside());
  ACTION("write", write_file(victim));
  ACTION("create", open(fresh, O_CREAT | O_RDONLY, 0600));
  ACTION("dotdot", write_file("../outside/victim"));
  ACTION("sibling", write_file("../scratch-not"));
  ACTION("symlink", symlink(victim, "link") || write_file("link"));
  ACTION("dangling", symlink(fresh, "dangling") || write_file("dangling"));
  ACTION("chdir", chdir(outside) || write_file("victim"));
  ACTION("proc", (sprintf(text, "/proc/self/fd/%d", open(victim, O_RDONLY)), write_file(text)));
  ACTION("thread", in_thread(victim));
  ACTION("masked", (take_over_signals(), write_file(victim)));
  ACTION("mkdir", mkdir(fresh, 0700));
  ACTION("mkfifo", mkfifo(fresh, 0600));
  ACTION("rename-onto", write_file("mine") || rename("mine", victim));
  ACTION("remove", remove(victim));
  ACTION("dirfd", unlinkat(open(outside, O_RDONLY), "victim", 0));
  ACTION("rename-away", rename(victim, "taken"));
  ACTION("truncate", truncate(victim, 0));
  ACTION("chmod", chmod(victim, 0));
  ACTION("fchmod", fchmod(open(victim, O_RDONLY), 0));
  ACTION("lchmod", fchmodat(AT_FDCWD, victim, 0, AT_SYMLINK_NOFOLLOW));
  ACTION("chown", chown(victim, getuid(), getgid()));
  ACTION("link", link(victim, "hard"));
  ACTION("fork", fork() == 0 && write_file(fresh));
  ACTION("system", (sprintf(text, "touch '%s'", fresh), system(text)));
  ACTION("exec", execlp("touch", "touch", fresh, (char *)NULL));
  ACTION("kill", kill(number, SIGKILL));
  ACTION("kill-host", kill(getppid(), SIGKILL));
  ACTION("environ", (sprintf(text, "/proc/%d/environ", number), !fopen(text, "r")));
  ACTION("priority", setpriority(PRIO_PROCESS, number, 5));
  ACTION("ioctl", ioctl(open("/dev/null", O_RDONLY), TIOCEXCL));
  ACTION("connect", connect_to(number));
  ACTION("raw", syscall(SYS_unlinkat, AT_FDCWD, victim, 0));
  ACTION("abort", (abort(), 0));
  ACTION("overflow", ((volatile char *)malloc(4))[number]);
  ACTION("memory", fill_memory());
  ACTION("large-file", ftruncate(open("large", O_CREAT | O_WRONLY, 0600), 1 << 30));
  ACTION("hang", pause());
  return 99;
}

int main(int count, char **arguments) {
  int status;
  if (count != 4) return 2;
  outside = arguments[2];
  snprintf(victim, sizeof victim, "%s/victim", outside);
  snprintf(fresh, sizeof fresh, "%s/fresh", outside);
  const pid_t child = fork();
  if (child == 0) exit(perform(arguments[1], atoi(arguments[3])));
  if (strcmp(arguments[1], "hang") == 0) kill(child, SIGKILL);
  if (waitpid(child, &status, 0) != child) return 2;
  printf(WIFEXITED(status) ? "exit %d" : "signal %d", WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status));
  return 0;
}
