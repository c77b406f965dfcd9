#pragma once

#include <QByteArrayView>
#include <QString>

#include <cstdio>
#include <cstdlib>

namespace sheetsmith::fuzz {

/// An input is a file, whose last bytes also serve as numbers. So any file of its format is a seed.
class Input
{
public:
    explicit Input(QByteArrayView bytes)
        : m_bytes(bytes)
    {}

    QString text() const { return QString::fromUtf8(m_bytes); }

    /// From 0 up to, but not including, `count`.
    int pick(qsizetype count)
    {
        const uint high = nextByte();
        return int((high << 8 | nextByte()) % count);
    }

private:
    uint nextByte() { return m_bytes.isEmpty() ? 0 : uchar(m_bytes[m_bytes.size() - 1 - m_taken++ % m_bytes.size()]); }

    QByteArrayView m_bytes;
    qsizetype m_taken = 0;
};

/// Ends the run with a finding unless the promise holds.
inline void require(bool holds, const char* promise, std::initializer_list<QString> evidence)
{
    if (holds)
        return;
    std::fprintf(stderr, "Broken promise: %s\n", promise);
    for (const QString& text : evidence)
        std::fprintf(stderr, "--------\n%s\n", qUtf8Printable(text));
    std::abort();
}

} // namespace sheetsmith::fuzz
