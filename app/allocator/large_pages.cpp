#include <mimalloc.h>

namespace {

/// With small pages, a sixth of an import's time goes to the system handing them out one by one.
[[gnu::constructor]] void askForLargePages()
{
    mi_option_enable(mi_option_large_os_pages);
}

} // namespace
