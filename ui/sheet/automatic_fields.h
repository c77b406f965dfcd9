#pragma once

#include "ui/editors/binding.h"

#include <QMap>
#include <QWidget>

class QLabel;

namespace sheetsmith::ui {

/// A card that tells when and by whom a document was created and modified, and a record's id.
class AutomaticFields final : public QWidget
{
    Q_OBJECT

public:
    AutomaticFields(const Binding& binding, QWidget* parent);

    void refresh();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString textOf(const QString& key, const Json& value) const;

    const Binding& m_binding;
    QMap<QString, QLabel*> m_values;
};

} // namespace sheetsmith::ui
