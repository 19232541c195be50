# Cleans up after a run that was killed outright. Each line of input replaces the list of process groups,
# or names the scratch folder; the input ends when the run does. The argument is a variable, with its value,
# that is in the environment of all that the run started.
mark=$1
groups=
folder=
while IFS= read -r line; do
  case $line in
    'groups '*) groups=${line#groups } ;;
    'folder '*) folder=${line#folder } ;;
  esac
done

clean_up() {
  # The run may have died between starting a program and naming its group. Linux can tell which it is.
  for environment in $(grep -lsF -- "$mark" /proc/[0-9]*/environ); do
    process=${environment#/proc/}
    kill -s KILL -- "-${process%/environ}" "${process%/environ}"
  done
  case $folder in */askeleton-??????) rm -rf -- "$folder" ;; esac
}

for group in $groups; do kill -s KILL -- "-$group"; done
clean_up
# A program shows no environment while it is being loaded, and one that was dying may have added a file.
sleep 1
clean_up
