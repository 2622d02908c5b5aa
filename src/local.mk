# The folders, from the bottom up. Each may include only those before it, which
# tests/source/layers.sh checks against this list.
include src/base/local.mk
include src/linalg/local.mk
include src/graph/local.mk
include src/io/local.mk
include src/cuts/local.mk
include src/proof/local.mk
include src/method/local.mk
include src/paper/local.mk
include src/search/local.mk
include src/fast/local.mk
include src/flow/local.mk
include src/tree/local.mk
include src/sdp/local.mk
include src/solve/local.mk
include src/audit/local.mk
include src/report/local.mk
include src/options/local.mk
include src/claims/local.mk
include src/cli/local.mk
