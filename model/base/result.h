#pragma once

#include <QString>

#include <exception>
#include <type_traits>
#include <utility>
#include <variant>

namespace sheetsmith {

/// Why something failed, and where. Each layer that it passes through adds the place that it knows.
struct Error {
    QString cause;
    QString file = {};
    int line = 0;
    QString document = {};
    QString field = {};

    [[nodiscard]] Error inFile(const QString& path) const;
    [[nodiscard]] Error atLine(int number) const;
    [[nodiscard]] Error inDocument(const QString& name) const;
    [[nodiscard]] Error atField(const QString& path) const;

    /// "file:line: document: field: cause", without the parts that are unknown.
    QString text() const;
};

/// Carries an Error out of nested code, rolling back on its way. It never leaves the model layer: see guarded().
class Failure : public std::exception
{
public:
    explicit Failure(Error error)
        : m_error(std::move(error))
    {}
    const Error& error() const { return m_error; }
    const char* what() const noexcept override { return "sheetsmith::Failure"; }

private:
    Error m_error;
};

[[noreturn]] void fail(const Error& error);
[[noreturn]] void fail(const QString& cause);

/// A value or the reason for its absence; stands in for C++23's std::expected.
template <typename T = std::monostate>
class [[nodiscard]] Result
{
public:
    Result() = default;
    Result(T value)
        : m_state(std::move(value))
    {}
    Result(Error error)
        : m_state(std::move(error))
    {}

    explicit operator bool() const { return m_state.index() == 0; }
    const Error& error() const { return std::get<1>(m_state); }

    T& operator*() & { return std::get<0>(m_state); }
    const T& operator*() const& { return std::get<0>(m_state); }
    T operator*() && { return std::get<0>(std::move(m_state)); }
    T* operator->() { return &std::get<0>(m_state); }
    const T* operator->() const { return &std::get<0>(m_state); }

    T valueOr(const T& fallback) const { return *this ? **this : fallback; }

    /// For code that runs inside guarded().
    T orThrow() &&
    {
        if (!*this)
            fail(error());
        return std::get<0>(std::move(m_state));
    }

private:
    std::variant<T, Error> m_state;
};

/// Success, or the reason for failure.
using Status = Result<>;

/// Runs work that may call fail(), and returns its value or its Error.
template <typename Work>
auto guarded(const Work& work)
{
    using Value = std::invoke_result_t<Work>;
    using Outcome = std::conditional_t<std::is_void_v<Value>, Status, Result<Value>>;
    try {
        if constexpr (std::is_void_v<Value>) {
            work();
            return Outcome();
        } else {
            return Outcome(work());
        }
    } catch (const Failure& failure) {
        return Outcome(failure.error());
    }
}

} // namespace sheetsmith
