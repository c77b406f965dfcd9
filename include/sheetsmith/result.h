#pragma once

#include <QString>

#include <utility>
#include <variant>

namespace Sheetsmith {

/// An error or a notice, in English. Places that do not apply are empty.
struct Message {
    /// All of it as one line for the user: "file:line: document: field: cause".
    QString text;
    QString cause;
    QString file;
    int line = 0;
    QString document;
    QString field;
};

/// A value, or the reason for its absence. Test it before reading the value.
template <typename T>
class [[nodiscard]] Result
{
public:
    Result(T value)
        : m_state(std::move(value))
    {}
    Result(Message error)
        : m_state(std::move(error))
    {}

    explicit operator bool() const { return m_state.index() == 0; }
    /// Empty after a success.
    Message error() const { return *this ? Message() : *std::get_if<1>(&m_state); }

    T* operator->() { return value(&m_state); }
    const T* operator->() const { return value(&m_state); }
    T& operator*() & { return *value(&m_state); }
    const T& operator*() const& { return *value(&m_state); }
    T operator*() && { return std::move(*value(&m_state)); }

private:
    template <typename State>
    static auto* value(State* state)
    {
        if (const Message* error = std::get_if<1>(state))
            qFatal("The value of a failed Sheetsmith::Result was read: %s", qUtf8Printable(error->text));
        return std::get_if<0>(state);
    }

    std::variant<T, Message> m_state;
};

/// Success, or the reason for failure.
using Status = Result<std::monostate>;

} // namespace Sheetsmith
