#include "model/base/json_text.h"
#include "ui/editors/controls.h"
#include "ui/editors/prompt.h"
#include "ui/editors/registry.h"
#include "ui/editors/typing_editor.h"

#include <QFontDatabase>
#include <QMenu>

namespace sheetsmith::ui {
namespace {

/// A line that suggests what other documents have, or a growing box for a long text.
class StringEditor final : public TypingEditor
{
    Q_DECLARE_TR_FUNCTIONS(StringEditor)

public:
    StringEditor(Binding& binding, const FieldNode& node)
        : TypingEditor(binding, node)
    {
        const QString value = binding.value(node.path).toString();
        const bool isName = node.path == Path{"name"};
        m_multiLine = value.contains('\n') || (value.size() > 60 && value.contains(' ') && !isName);
        if (m_multiLine) {
            setInput(new GrowingInput(2, 14));
            return;
        }
        const int least = field().isGuessed() ? 9 : 14;
        auto* line = new LineInput(std::clamp(int(value.size()) + 1, least, 34));
        if (isName) {
            // It reads as the sheet's title.
            line->setFont(titleFont());
            line->setFrame(false);
            QPalette clear;
            clear.setColor(QPalette::Base, Qt::transparent);
            line->setPalette(clear);
        } else {
            line->suggestFrom([this] { return this->binding().world().suggestions(schema(), this->node()); });
        }
        setInput(line);
    }

    bool isWide() const override { return m_multiLine; }

    bool canShow(const Json& value) const override
    {
        return Editor::canShow(value) && (m_multiLine || !value.toString().contains('\n'));
    }

    void extendMenu(QMenu& menu) override
    {
        TypingEditor::extendMenu(menu);
        menu.addAction(tr("Edit as Text…"), this, [this] {
            askText(widget(), {label(), tr("The text may have several lines:"), text(), true},
                    [this](const QString& answer) { return store(answer); });
        });
    }

private:
    bool m_multiLine = false;
};

/// JSON that is stored as text.
class JsonEditor final : public TypingEditor
{
public:
    JsonEditor(Binding& binding, const FieldNode& node)
        : TypingEditor(binding, node)
    {
        auto* area = new GrowingInput(2, 14);
        area->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        setInput(area);
    }

    bool isWide() const override { return true; }

protected:
    Result<Json> parse(const QString& text) const override
    {
        if (text.trimmed().isEmpty())
            return field().isNullable() ? Json(nullptr) : Json();
        // The field itself would quietly turn a typing mistake into a quoted string.
        if (const Result<Json> parsed = parseJson(text.toUtf8()); !parsed)
            return parsed.error();
        return Json(text);
    }
};

class IdEditor final : public TypingEditor
{
public:
    IdEditor(Binding& binding, const FieldNode& node)
        : TypingEditor(binding, node)
    {
        auto* line = new LineInput(18);
        line->setReadOnly(node.path == Path{"_id"}); // it is the document's address
        setInput(line);
    }
};

/// Any value on one line: JSON, or plain words. It also shows the values that do not fit their field.
class AnyEditor final : public TypingEditor
{
public:
    AnyEditor(Binding& binding, const FieldNode& node)
        : TypingEditor(binding, node)
        , m_standsIn(!Editor::canShow(binding.value(node.path)))
    {
        const Json value = binding.value(node.path);
        setInput(new LineInput(value.isNothing() ? 7 : std::clamp(int(writeJson(value).size()), 11, 34)));
    }

    bool canShow(const Json& value) const override { return Editor::canShow(value) != m_standsIn; }

protected:
    QString format(const Json& value) const override
    {
        const QString words = value.toString();
        const Result<Json> readBack = parse(words);
        const bool plain = value.isString() && !words.contains('\n') && readBack && *readBack == value;
        return plain ? words : QString::fromUtf8(writeJson(value));
    }

    Result<Json> parse(const QString& text) const override
    {
        const Result<Json> parsed = parseJson(text.toUtf8());
        const bool meantAsJson = text.startsWith('{') || text.startsWith('[') || text.startsWith('"');
        return parsed || meantAsJson ? parsed : Json(text);
    }

private:
    bool m_standsIn;
};

} // namespace

Editor* createStringEditor(Binding& binding, const FieldNode& node)
{
    return new StringEditor(binding, node);
}

Editor* createJsonEditor(Binding& binding, const FieldNode& node)
{
    return new JsonEditor(binding, node);
}

Editor* createIdEditor(Binding& binding, const FieldNode& node)
{
    return new IdEditor(binding, node);
}

Editor* createAnyEditor(Binding& binding, const FieldNode& node)
{
    return new AnyEditor(binding, node);
}

} // namespace sheetsmith::ui
