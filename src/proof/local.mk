libcore_la_SOURCES += \
	src/proof/certificate.c src/proof/certificate.h \
	src/proof/certificate_value.c \
	src/proof/certificate_write.c \
	src/proof/iterate.c src/proof/iterate.h
