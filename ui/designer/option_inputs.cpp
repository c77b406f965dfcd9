#include "ui/designer/option_inputs.h"

#include "model/base/json_text.h"
#include "model/design/draft_editor.h"
#include "model/document/kinds.h"
#include "model/schema/field_kinds.h"
#include "model/schema/field_reader.h"
#include "ui/common/chrome.h"
#include "ui/common/wheel_guard.h"
#include "ui/designer/design_words.h"

#include <QCheckBox>
#include <QComboBox>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>

namespace sheetsmith::ui {
namespace {

/// Leaves Undo and Redo to the window, unless it holds typing.
class OptionLine final : public QLineEdit
{
protected:
    bool event(QEvent* event) override
    {
        if (event->type() == QEvent::ShortcutOverride && !isModified()) {
            const auto* key = static_cast<QKeyEvent*>(event);
            if (key->matches(QKeySequence::Undo) || key->matches(QKeySequence::Redo))
                return false;
        }
        return QLineEdit::event(event);
    }
};

class ListOpener final : public QObject
{
public:
    using QObject::QObject;

protected:
    bool eventFilter(QObject* box, QEvent* event) override
    {
        if (event->type() != QEvent::KeyPress)
            return false;
        const auto* key = static_cast<QKeyEvent*>(event);
        const bool walks = key->key() >= Qt::Key_Home && key->key() <= Qt::Key_PageDown;
        const bool types = !key->text().isEmpty() && key->text().front().isPrint();
        if (walks || types)
            static_cast<QComboBox*>(box)->showPopup();
        return walks || types;
    }
};

QString optionAsText(const Json& value)
{
    return value.isAbsent()    ? QString()
           : value == Json("") ? "\"\""
                               : value.toString(QString::fromUtf8(writeJson(value)));
}

/// What is no number stays text, so that the refusal can quote it.
Json optionFromText(const QString& text)
{
    bool isLocal = false;
    const double local = QLocale().toDouble(text, &isLocal);
    return parseJson(text.toUtf8()).valueOr(isLocal ? Json(local) : Json(text));
}

bool acceptsOption(const FieldKind& kind, const QString& option, const Json& value)
{
    return optionComplaint(kind, option, value).isEmpty();
}

} // namespace

OptionInput OptionInputs::line(const OptionInput::Commit& commit, const std::function<Json(const QString&)>& read)
{
    auto* line = new OptionLine;
    QObject::connect(line, &QLineEdit::editingFinished, line, [=] {
        if (!line->isModified())
            return;
        line->setModified(false);
        const QString text = line->text().trimmed();
        commit(text.isEmpty() ? Json() : read ? read(text) : Json(text));
    });
    return {line, [line](const Json& value, const Json& fallback) {
                line->setPlaceholderText(fallback.isNull() ? QString() : optionAsText(fallback));
                if (!line->isModified() && line->text() != optionAsText(value)) {
                    line->setText(optionAsText(value));
                    line->setCursorPosition(0);
                }
            }};
}

OptionInput OptionInputs::texts(const OptionInput::Commit& commit)
{
    const OptionInput plain = line(commit, [](const QString& text) {
        Json list = Json::array();
        for (const QString& part : text.split(',', Qt::SkipEmptyParts))
            list.append(part.trimmed());
        return list;
    });
    return {
        plain.widget, [plain](const Json& value, const Json&) {
            plain.show(value.size() > 0 ? Json(value.toStrings().join(", ")) : value.isString() ? value : Json(), {});
        }};
}

OptionInput OptionInputs::roles(const OptionInput::Commit& commit)
{
    const OptionInput plain = line(commit, [](const QString& text) {
        const QString reader = text.section(',', 0, 0).trimmed();
        const QString writer = text.section(',', 1).trimmed();
        return writer.isEmpty() ? Json(reader)
                                : Json::object({{"r", reader.isEmpty() ? "anyone" : reader}, {"w", writer}});
    });
    plain.widget->setToolTip(
        tr("The lowest role, owner or anyone. Give two to tell reading from writing: anyone, admin"));
    return {plain.widget, [plain](const Json& value, const Json&) {
                const QString both = value["r"].toString("anyone") + ", " + value["w"].toString("anyone");
                plain.show(value.isObject() ? Json(both) : value, "anyone");
            }};
}

OptionInput OptionInputs::check(const QString& caption, const OptionInput::Commit& commit)
{
    auto* box = new QCheckBox(caption);
    QObject::connect(box, &QCheckBox::clicked, box,
                     [box, commit](bool on) { commit(on == box->property("usual").toBool() ? Json() : Json(on)); });
    return {box, [box](const Json& value, const Json& fallback) {
                box->setProperty("usual", fallback.toBool());
                box->setChecked(value.toBool(fallback.toBool()));
            }};
}

OptionInput OptionInputs::oneOf(const std::function<QList<JsonMember>()>& offer, const OptionInput::Commit& commit)
{
    auto* box = new WheelGuarded<QComboBox>;
    box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    QObject::connect(box, &QComboBox::activated, box, [=](int index) { commit(offer().value(index - 1).value); });
    return {box, [box, offer](const Json& value, const Json&) {
                box->clear();
                box->addItem(tr("Not set"));
                for (const JsonMember& each : offer()) {
                    box->addItem(each.key);
                    if (each.value == value)
                        box->setCurrentIndex(box->count() - 1);
                }
            }};
}

OptionInput OptionInputs::someOf(const std::function<QStringList()>& offer, const OptionInput::Commit& commit)
{
    auto* button = new QPushButton;
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    QObject::connect(menu, &QMenu::aboutToShow, button, [=] {
        menu->clear();
        const QStringList chosen = button->property("chosen").toStringList();
        QStringList names = chosen + offer();
        names.removeDuplicates();
        for (const QString& name : std::as_const(names)) {
            QAction* action = menu->addAction(literalCaption(name), button, [=] {
                QStringList now = chosen;
                if (!now.removeOne(name))
                    now.append(name);
                commit(now.isEmpty() ? Json() : Json::strings(now));
            });
            action->setCheckable(true);
            action->setChecked(chosen.contains(name));
        }
        if (names.isEmpty())
            menu->addAction(tr("Nothing to choose yet"))->setEnabled(false);
    });
    return {button, [button](const Json& value, const Json&) {
                const QStringList chosen = value.isString() ? QStringList{value.toString()} : value.toStrings();
                const QString more = chosen.size() > 1 ? QString(" +%1").arg(chosen.size() - 1) : QString();
                button->setProperty("chosen", chosen);
                button->setText(chosen.isEmpty() ? tr("None") : literalCaption(chosen.first()) + more);
                button->setToolTip(literalToolTip(chosen.join(", ")));
            }};
}

void OptionInputs::chooseOnlyFromList(QComboBox& box)
{
    box.installEventFilter(new ListOpener(&box));
}

bool OptionInputs::holdsChoices(const FieldKind& kind, const QString& option)
{
    return acceptsOption(kind, option, Json::object({{"1", "One"}})) && acceptsOption(kind, option, Json::array({1})) &&
           !acceptsOption(kind, option, true);
}

OptionInput OptionInputs::forOption(const FieldKind& kind, const QString& option, const OptionInput::Commit& commit)
{
    const auto accepts = [&](const Json& value) { return acceptsOption(kind, option, value); };
    const auto yesOrNo = [] { return QList<JsonMember>{{tr("Yes"), true}, {tr("No"), false}}; };
    if (option == u"initial") {
        const FieldPtr sample = readField(newDefinition(kind.name)).valueOr({});
        if (sample && sample->fits(true) && !sample->fits(1))
            return oneOf(yesOrNo, commit);
        return line(commit, [sample](const QString& text) {
            const Json parsed = parseJson(text.toUtf8()).valueOr({});
            if (parsed.isContainer() || parsed.isNull() || parsed.isString())
                return parsed;
            return sample && !sample->fits(0) ? sample->fromText(text) : optionFromText(text);
        });
    }
    // Here "no" forbids what an absent value allows.
    if (option == u"embedded")
        return oneOf(yesOrNo, commit);
    if (option == u"access")
        return roles(commit);
    if (option == u"filetype")
        return texts(commit);
    if (accepts(true) && !accepts("x"))
        return check(DesignWords::option(option), commit);
    if (accepts("x") && !accepts(1))
        return line(commit);
    if (accepts("Actor") && !accepts("x")) {
        const auto kinds = [] {
            QList<JsonMember> offered;
            for (const DocumentKind& each : documentKinds())
                offered.append({each.label(), each.name});
            return offered;
        };
        return oneOf(kinds, commit);
    }
    if (accepts(Json::array({"x"})) && !accepts(1))
        return texts(commit);
    if (accepts(Json::array({"IMAGE"})) && !accepts(1))
        return someOf(
            [] { return QStringList{"IMAGE", "VIDEO", "AUDIO", "TEXT", "FONT", "GRAPHICS", "HTML", "TEXTURE"}; },
            commit);
    return line(commit, optionFromText);
}

} // namespace sheetsmith::ui
