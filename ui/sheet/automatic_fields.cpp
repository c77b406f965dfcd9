#include "ui/sheet/automatic_fields.h"

#include "model/base/json_text.h"
#include "model/document/records.h"
#include "ui/editors/controls.h"

#include <QDateTime>
#include <QFormLayout>
#include <QLabel>
#include <QLocale>

namespace sheetsmith::ui {

AutomaticFields::AutomaticFields(const Binding& binding, QWidget* parent)
    : QWidget(parent)
    , m_binding(binding)
{
    setObjectName("automaticFields");
    auto* form = new QFormLayout(this);
    form->setContentsMargins(10, 8, 10, 8);
    form->setHorizontalSpacing(16);
    if (binding.holder().isEmbedded())
        form->addRow(hintLabel(tr("The dates and users are those of the document that holds this one.")));
    const QStringList labels{tr("Id"), tr("Created"), tr("Created By"), tr("Modified"), tr("Modified By")};
    for (qsizetype i = 0; i < labels.size(); ++i) {
        QLabel* value = literalLabel();
        value->setObjectName("automatic:" + automaticKeys()[i]);
        value->setAccessibleName(labels[i]);
        value->setTextInteractionFlags(Qt::TextSelectableByMouse);
        form->addRow(captionLabel(labels[i]), value);
        m_values.insert(automaticKeys()[i], value);
    }
}

void AutomaticFields::refresh()
{
    const Json fields = m_binding.world().automaticFields(m_binding.holder()).valueOr({});
    for (auto each = m_values.cbegin(); each != m_values.cend(); ++each) {
        const Json& value = fields[each.key()];
        each.value()->setText(textOf(each.key(), value));
        each.value()->setToolTip(value.isString() ? literalToolTip(value.toString()) : QString());
    }
}

QString AutomaticFields::textOf(const QString& key, const Json& value) const
{
    const QString text = value.toString(describe(value));
    if (key.endsWith(u"By")) {
        if (value.toString().isEmpty())
            return tr("Nobody who was logged in");
        const Result<Entry> user = m_binding.world().resolve(Uuid({}, usersCollection, text).toString());
        return user ? user->name : tr("An unknown user (%1)").arg(text);
    }
    if (value.isNothing())
        return tr("Not known");
    const QDateTime time = key.endsWith(u"Date") ? QDateTime::fromString(text, Qt::ISODateWithMs) : QDateTime();
    if (!time.isValid())
        return text;
    const QLocale locale;
    return tr("%1, %2").arg(locale.toString(time.toLocalTime().date(), QLocale::LongFormat),
                            locale.toString(time.toLocalTime().time(), QLocale::ShortFormat));
}

void AutomaticFields::paintEvent(QPaintEvent*)
{
    paintCard(*this);
}

} // namespace sheetsmith::ui
