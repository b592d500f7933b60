# Completion for bash: source this file. In zsh, run "autoload bashcompinit; bashcompinit" first.
# It asks the program itself, so it knows the installed plugins.
_clathra() {
  local word=${COMP_WORDS[COMP_CWORD]} command=${COMP_WORDS[1]} choices=
  if [ "$COMP_CWORD" = 1 ]; then
    choices=$("$1" --help 2>/dev/null | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z]*\) .*/\1/p')
  elif [[ $word == -* ]]; then
    choices=$("$1" "$command" --help 2>/dev/null | sed -n 's/^ \{2,6\}\(-., \)\{0,1\}\(--[a-z-]*\).*/\2/p')
  elif [ "$COMP_CWORD" = 2 ] && [[ $command =~ ^(run|describe|opendtect)$ ]]; then
    choices=$("$1" list --json 2>/dev/null | sed -n 's/^    "id": "\([a-z0-9_-]*\)".*/\1/p')
  fi
  # shellcheck disable=SC2207 # the choices hold no spaces
  COMPREPLY=($(compgen -W "$choices" -- "$word"))
}
complete -o default -F _clathra clathra
