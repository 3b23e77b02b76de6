<?php
/** Describes the public classes: their constants, methods and parameters. */

$promise_surface = array();

foreach ( glob( WP_PLUGIN_DIR . '/{omobile,oforum}/api/*.php', GLOB_BRACE ) as $promise_file ) {
	$promise_class = new ReflectionClass( basename( $promise_file, '.php' ) );
	$promise_name  = "class {$promise_class->name}";

	$promise_surface[ $promise_name ] = array();
	foreach ( $promise_class->getConstants( ReflectionClassConstant::IS_PUBLIC ) as $promise_constant => $promise_value ) {
		$promise_surface[ $promise_name ][] = "{$promise_constant} = " . wp_json_encode( $promise_value );
	}
	// Whoever implements an interface must have each of its methods.
	if ( $promise_class->isInterface() ) {
		$promise_surface[ "{$promise_name} requires" ] = array_column( $promise_class->getMethods(), 'name' );
	}

	foreach ( $promise_class->getMethods( ReflectionMethod::IS_PUBLIC ) as $promise_method ) {
		// With its position and name: PHP lets a caller use either.
		$promise_parameters = array_map( static fn( $one ) => "{$one->getPosition()}: \${$one->name}", $promise_method->getParameters() );
		$promise_subject    = $promise_name . ( $promise_method->isStatic() ? '::' : '->' ) . $promise_method->name;

		$promise_surface[ $promise_subject ]              = $promise_parameters;
		$promise_surface[ "{$promise_subject} requires" ] = array_slice( $promise_parameters, 0, $promise_method->getNumberOfRequiredParameters() );
	}
}

return $promise_surface;
