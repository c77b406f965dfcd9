#pragma once

#include "model/base/json.h"

#include <QCoreApplication>

class QComboBox;

namespace sheetsmith::ui {

/// What the designer calls things. A kind or an option that is not listed gets a name made from its key.
class DesignWords
{
    Q_DECLARE_TR_FUNCTIONS(DesignWords)

public:
    static QString kind(const QString& name);
    /// Fills a box with the kinds, the everyday ones first. An item's data is the kind's name.
    static void offerKinds(QComboBox& box);
    static QString option(const QString& name);
    /// A migration's steps as sentences; those that differ only in the subtype are one.
    static QStringList steps(const Json& steps);
    /// Without accents and ligatures: "Größe" gives "Grosse".
    static QString plainLetters(const QString& text);
    /// "Hit Points" gives "hitPoints".
    static QString keyFrom(const QString& label);

private:
    static QString step(const Json& step);
};

} // namespace sheetsmith::ui
