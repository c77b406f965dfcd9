#pragma once

#include "model/base/result.h"
#include "sheetsmith/result.h"

#include <QList>

/// Turns the model layer's errors into those of the public headers.
namespace Sheetsmith {

namespace model = sheetsmith;

inline Message messageOf(const model::Error& error)
{
    return {error.text(), error.cause, error.file, error.line, error.document, error.field};
}

inline QList<Message> messagesOf(const QList<model::Error>& errors)
{
    QList<Message> messages;
    for (const model::Error& error : errors)
        messages.append(messageOf(error));
    return messages;
}

/// Runs work that may throw, and returns its value or the reason.
template <typename Work>
Result<std::invoke_result_t<Work>> contained(const Work& work)
{
    try {
        return work();
    } catch (const model::Failure& failure) {
        return messageOf(failure.error());
    } catch (const std::exception& exception) {
        return messageOf({QString::fromLocal8Bit(exception.what())});
    }
}

} // namespace Sheetsmith
