<?xml version="1.0"?>
<ruleset name="OMobile and OForum">
	<file>plugins</file>
	<file>examples</file>
	<file>tools</file>
	<file>e2e</file>
	<exclude-pattern>/plugins/[^/]+/(build|generated)/</exclude-pattern>

	<arg name="extensions" value="php"/>
	<arg name="basepath" value="."/>
	<arg name="cache" value=".cache/phpcs.json"/>
	<arg value="s"/>
	<config name="installed_paths" value="vendor/wp-coding-standards/wpcs"/>
	<config name="minimum_supported_wp_version" value="6.0"/>
	<!-- WPCS 2.3 itself uses what PHP 8.1 deprecated. -->
	<ini name="error_reporting" value="E_ALL &#38; ~E_DEPRECATED"/>

	<rule ref="WordPress">
		<!-- Files are named after their class. -->
		<exclude name="WordPress.Files.FileName"/>
		<!-- Retired by PHPCS: PHP itself refuses the first, and the second has a successor below. -->
		<exclude name="Generic.Functions.CallTimePassByReference"/>
		<exclude name="Squiz.WhiteSpace.LanguageConstructSpacing"/>
		<!-- Types replace boilerplate comments. -->
		<exclude name="Squiz.Commenting.FileComment"/>
		<exclude name="Squiz.Commenting.ClassComment"/>
		<exclude name="Squiz.Commenting.FunctionComment"/>
		<exclude name="Squiz.Commenting.FunctionCommentThrowTag"/>
		<exclude name="Squiz.Commenting.VariableComment"/>
		<exclude name="Generic.Commenting.DocComment.MissingShort"/>
	</rule>

	<rule ref="Generic.WhiteSpace.LanguageConstructSpacing"/>

	<!-- SQL belongs in a store, so only a store may query directly. Preparing is checked everywhere. -->
	<rule ref="WordPress.DB.DirectDatabaseQuery">
		<exclude-pattern>Store\.php$</exclude-pattern>
		<exclude-pattern>/tests?/</exclude-pattern>
	</rule>

	<!-- Tests and the local site use files and PHP's error handling directly, and set up WordPress's globals. -->
	<rule ref="WordPress.WP.AlternativeFunctions">
		<exclude-pattern>/(tests?|tools/site)/</exclude-pattern>
	</rule>
	<rule ref="WordPress.PHP.DevelopmentFunctions">
		<exclude-pattern>/tests?/</exclude-pattern>
	</rule>
	<rule ref="WordPress.WP.GlobalVariablesOverride">
		<exclude-pattern>/tests?/</exclude-pattern>
	</rule>
</ruleset>
