# Cleans up after a run that was killed outright. Each line of input replaces the list of process groups,
# or names the scratch folder; the input ends when the run does.
groups=
folder=
while IFS= read -r line; do
  case $line in
    'groups '*) groups=${line#groups } ;;
    'folder '*) folder=${line#folder } ;;
  esac
done
for group in $groups; do kill -s KILL -- "-$group"; done
# A process that was being killed may still have added a file.
case $folder in */askeleton-??????) rm -rf -- "$folder" || rm -rf -- "$folder" ;; esac
