#include "model/package/app_language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QMutex>
#include <QPointer>
#include <QTranslator>

namespace sheetsmith {
namespace {

struct ChosenLanguage {
    QMutex mutex;
    QString code = "en";
};

ChosenLanguage& chosenLanguage()
{
    static ChosenLanguage chosen;
    return chosen;
}

} // namespace

QString applicationLanguage()
{
    const QMutexLocker lock(&chosenLanguage().mutex);
    return chosenLanguage().code;
}

QStringList applicationLanguages()
{
    return {"en", "de", "fr", "es"};
}

void setApplicationLanguage(const QString& code)
{
    // The system's own locale knows the user's region, and so their way of writing numbers and dates.
    const QLocale chosen(code);
    const QLocale locale = chosen.language() == QLocale::system().language() ? QLocale::system() : chosen;
    static QList<QPointer<QTranslator>> installed;
    // Another thread may be translating, and would get English for a moment.
    if (installed.value(0) && code == applicationLanguage() && locale == QLocale())
        return;

    QLocale::setDefault(locale);
    for (const QPointer<QTranslator>& translator : std::exchange(installed, {}))
        delete translator;

    const QString base = code.section('-', 0, 0).section('_', 0, 0).toLower();
    const QString language = applicationLanguages().contains(base) ? base : "en";
    for (const QString& file : {QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + language,
                                ":/translations/sheetsmith_" + language}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        installed.append(translator);
        if (translator->load(file))
            QCoreApplication::installTranslator(translator);
    }
    const QMutexLocker lock(&chosenLanguage().mutex);
    chosenLanguage().code = code;
}

} // namespace sheetsmith
