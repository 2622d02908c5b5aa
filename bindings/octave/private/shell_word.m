function word = shell_word(text)
% Any text as one word of a POSIX shell.
word = ['''', strrep(text, '''', '''\'''''), ''''];
end
