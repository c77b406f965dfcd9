#pragma once

#include "model/base/json.h"

#include <QCoreApplication>

#include <functional>

class QComboBox;
class QWidget;

namespace sheetsmith {
struct FieldKind;
}

namespace sheetsmith::ui {

/// A control for one value of a definition.
struct OptionInput {
    /// Gets what the user has entered, which is absent for nothing.
    using Commit = std::function<void(const Json&)>;

    QWidget* widget = nullptr;
    /// `fallback` is what holds while the value is absent.
    std::function<void(const Json& value, const Json& fallback)> show;
};

class OptionInputs
{
    Q_DECLARE_TR_FUNCTIONS(OptionInputs)

public:
    /// Commits on Enter, or when it is left. Without `read`, its value is its text.
    static OptionInput line(const OptionInput::Commit& commit, const std::function<Json(const QString&)>& read = {});
    /// A list of texts, with commas between them.
    static OptionInput texts(const OptionInput::Commit& commit);
    /// For `access`: one role, or one to read and one to write.
    static OptionInput roles(const OptionInput::Commit& commit);
    static OptionInput check(const QString& caption, const OptionInput::Commit& commit);
    /// One of some captioned values, or none.
    static OptionInput oneOf(const std::function<QList<JsonMember>()>& offer, const OptionInput::Commit& commit);
    /// A list of some of the texts, in the order in which they were ticked.
    static OptionInput someOf(const std::function<QStringList()>& offer, const OptionInput::Commit& commit);

    /// Makes the keys that would change a closed box open its list.
    static void chooseOnlyFromList(QComboBox& box);

    /// These two go by the values that the kind accepts, so a new option needs no work here.
    static bool holdsChoices(const FieldKind& kind, const QString& option);
    static OptionInput forOption(const FieldKind& kind, const QString& option, const OptionInput::Commit& commit);
};

} // namespace sheetsmith::ui
