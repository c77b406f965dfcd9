#pragma once

#include <QString>

#include <gumbo.h>

#include <array>
#include <csetjmp>
#include <cstddef>
#include <memory_resource>

namespace sheetsmith::html {

/// One run of Gumbo over a fragment, and the owner of its tree; private to model/html.
///
/// Gumbo has no limits of its own, takes quadratic time on deep nesting and frees its tree by recursion. So it gets
/// an arena that is freed in one go, and whose allocator stops the run when the tree grows too deep or too large.
class GumboRun
{
    Q_DISABLE_COPY_MOVE(GumboRun)

public:
    /// Calls fail() if the run had to be stopped.
    explicit GumboRun(QString html);

    const GumboNode& root() const { return *m_output->root; }
    /// What the tree's positions refer to: the input, with as many UTF-16 units, as UTF-8.
    const QByteArray& utf8() const { return m_utf8; }

private:
    enum Stop { TooDeep = 1, TooLarge };

    void* allocate(size_t size);

    QByteArray m_utf8;
    std::pmr::monotonic_buffer_resource m_arena;
    size_t m_budget = 0;
    std::array<const void*, 4> m_recentNodes = {};
    size_t m_nodeCount = 0;
    std::jmp_buf m_exit = {};
    const GumboOutput* m_output = nullptr;
};

[[noreturn]] void failAsTooDeep();

} // namespace sheetsmith::html
