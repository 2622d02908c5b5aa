# The installed library: the core's own objects, with only the public header's names exported.
# configure.ac has the system's way to name and link it. Libtool would double the build's time.
EXTRA_DIST += src/exports.map
CLEANFILES += $(SHARED_LIBRARY) $(SHARED_LINK)

if BUILD_SHARED
all-local: $(SHARED_LIBRARY)
else
all-local:
endif
$(SHARED_LIBRARY): $(libcore_a_OBJECTS) src/exports.map
	$(AM_V_CCLD)$(LINK) $(SHARED_LDFLAGS) $(libcore_a_OBJECTS) $(CORE_NEEDS) $(LIBS)
	@rm -f $(SHARED_LINK) && $(LN_S) $@ $(SHARED_LINK)

# The old file is removed first, since a running program may have it mapped.
install-exec-local: all-am uninstall-local
	$(MKDIR_P) '$(DESTDIR)$(libdir)'
if BUILD_SHARED
	$(INSTALL_PROGRAM) $(SHARED_LIBRARY) '$(DESTDIR)$(libdir)'
	cd '$(DESTDIR)$(libdir)' && $(LN_S) $(SHARED_LIBRARY) $(SHARED_LINK)
endif
if INSTALL_STATIC
	$(INSTALL_DATA) libcore.a '$(DESTDIR)$(libdir)/libgpbound.a'
endif

# The pattern also covers a file with minor numbers after its name.
uninstall-local:
	rm -f '$(DESTDIR)$(libdir)/$(SHARED_LIBRARY)'* '$(DESTDIR)$(libdir)/$(SHARED_LINK)' \
		'$(DESTDIR)$(libdir)/libgpbound.a'
