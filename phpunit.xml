<?xml version="1.0"?>
<phpunit
	bootstrap="tools/test/php/bootstrap.php"
	cacheDirectory=".cache/phpunit"
	failOnRisky="true"
	failOnWarning="true"
	failOnNotice="true"
	failOnSkipped="true"
	failOnEmptyTestSuite="true"
	beStrictAboutOutputDuringTests="true"
	displayDetailsOnTestsThatTriggerWarnings="true"
	displayDetailsOnTestsThatTriggerNotices="true"
>
	<testsuites>
		<testsuite name="runtime"><directory>tools/compiler/tests</directory></testsuite>
		<testsuite name="omobile"><directory>plugins/omobile/tests</directory></testsuite>
		<testsuite name="oforum"><directory>plugins/oforum/tests</directory></testsuite>
	</testsuites>
</phpunit>
