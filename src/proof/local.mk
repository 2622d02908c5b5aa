GROUPED_FILES += \
	src/proof/best_partition.c src/proof/best_partition.h \
	src/proof/certificate_read.c src/proof/certificate_read.h \
	src/proof/certificate_write.c src/proof/certificate_write.h \
	src/proof/factors.c src/proof/factors.h \
	src/proof/flow_proof.c src/proof/flow_proof.h \
	src/proof/flow_text.c src/proof/flow_text.h \
	src/proof/flow_value.c src/proof/flow_value.h \
	src/proof/gram.c src/proof/gram.h \
	src/proof/iterate.c src/proof/iterate.h \
	src/proof/leaf.c src/proof/leaf.h \
	src/proof/leaf_make.c \
	src/proof/leaf_multipliers.c \
	src/proof/leaf_read.c src/proof/leaf_read.h \
	src/proof/leaf_value.c \
	src/proof/leaf_write.c src/proof/leaf_write.h \
	src/proof/piece_reader.c src/proof/piece_reader.h \
	src/proof/proof_tree.c src/proof/proof_tree.h \
	src/proof/spool.c src/proof/spool.h \
	src/proof/vertex_labels.c src/proof/vertex_labels.h \
	src/proof/stated_problem.c src/proof/stated_problem.h \
	src/proof/stated_terms.c src/proof/stated_terms.h \
	src/proof/terms_write.c \
	src/proof/text_writer.c src/proof/text_writer.h \
	src/proof/token_reader.c src/proof/token_reader.h
