"""Written by 'clathra opendtect', for OpendTect's External Attribute. Write it again after moving Clathra or Java."""
import os
import sys

DESCRIPTION = "@DESCRIPTION@"
INSTALLED = "@INSTALLED@"
# A checkout replaces its builds, and names the newest in this file.
NEWEST_BUILD = "@NEWEST_BUILD@"
ARGUMENTS = "@ARGUMENTS@"
# OpendTect passes on no environment.
ENVIRONMENT = "@ENVIRONMENT@"


def encoded(text):
    """Without a locale, an older Python would refuse a path that is not ASCII."""
    return text.encode("utf-8", "surrogateescape")


def clathra_home():
    if not NEWEST_BUILD:
        return INSTALLED
    with open(encoded(NEWEST_BUILD), encoding="utf-8") as name:
        return os.path.join(os.path.dirname(NEWEST_BUILD), name.read().strip())


def become_java(home, environment, from_host):
    """OpendTect kills only this process, so Java takes its place."""
    words = ["/bin/sh", os.path.join(home, "bin", "clathra"), *ARGUMENTS, "--serve", "--", *from_host]
    os.execve("/bin/sh", [encoded(word) for word in words], {encoded(name): encoded(value) for name, value in environment.items()})


def start_java(home, environment, from_host):
    """On Windows no process can take another's place, so Java watches this one and ends with it."""
    import subprocess

    lib = os.path.join(home, "lib")
    jars = os.pathsep.join(os.path.join(lib, jar) for jar in ("clathra-launcher.jar", "org.apache.felix.framework.jar"))
    words = [os.path.join(environment["JAVA_HOME"], "bin", "java"), "@" + os.path.join(lib, "jvm.options"),
             *environment.get("JAVA_OPTS", "").split(), "-Dclathra.home=" + home, "-cp", jars, "org.clathra.launcher.Launcher",
             *ARGUMENTS, "--parent", str(os.getpid()), "--serve", "--", *from_host]
    return subprocess.call(words, env=environment, stdin=sys.stdin, stdout=sys.stdout, stderr=sys.stderr,
                           creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0))


def main(from_host, can_become_java):
    if from_host in (["-g"], ["--getpar"]):
        print(DESCRIPTION)
        return 0
    return (become_java if can_become_java else start_java)(clathra_home(), {**os.environ, **ENVIRONMENT}, from_host)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:], os.name != "nt"))
