#include "tests/support/suites.h"

#include <QApplication>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>

int main(int argc, char** argv)
{
    qputenv("QT_QPA_PLATFORM", qEnvironmentVariable("SHEETSMITH_TEST_PLATFORM", "offscreen").toUtf8());
    const QApplication application(argc, argv);
    QApplication::setOrganizationName("Sheetsmith");
    QApplication::setApplicationName("Sheetsmith");

    // No test reads or changes the settings of the person who runs it.
    const QTemporaryDir settings;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    QStandardPaths::setTestModeEnabled(true);
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedStates));

    return sheetsmith::test::runSuite(QApplication::arguments());
}
