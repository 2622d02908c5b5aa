function write_text(file, text)
stream = fopen(file, 'w');
if stream < 0 || fwrite(stream, text) + fclose(stream) ~= numel(text)
    error('gpbound:resources', 'gpbound: cannot write %s', file);
end
end
