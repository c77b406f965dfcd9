#pragma once

#include "model/base/json.h"

#include <functional>

class QWidget;

namespace sheetsmith::ui {

/// A question in a small dialog, which stays open with the user's typing until the answer is accepted.
struct Prompt {
    QString title;
    QString question;
    QString text = {};
    bool multiLine = false;
    QStringList suggestions = {};
};

/// These return at once. `accept` gives the cause of a refusal, or nothing; it is not called once `owner` is gone.
void askText(QWidget* owner, const Prompt& prompt, const std::function<QString(const QString&)>& accept);
void askJson(QWidget* owner, const QString& title, const Json& value,
             const std::function<QString(const Json&)>& accept);

} // namespace sheetsmith::ui
