function word = shell_word(text)
% Any text as one word, for a POSIX shell and for csh, which expands ! even between quotes.
word = strrep(text, '''', '''\''''');
word = ['''', strrep(word, '!', '''\!'''), ''''];
end
