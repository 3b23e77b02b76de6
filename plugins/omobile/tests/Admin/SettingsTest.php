<?php

namespace OMobile\Tests\Admin;

use OMobile\Tests\AppTestCase;

final class SettingsTest extends AppTestCase {
	public function test_every_setting_has_help_and_bounds_and_saves_only_what_fits() {
		$settings = $this->save( 'GET', '/settings' );
		$this->assertGreaterThan( 15, count( $settings ) );

		foreach ( $settings as list( 'name' => $name, 'help' => $help, 'schema' => $schema, 'default' => $default ) ) {
			$this->assertMatchesRegularExpression( '/^\S.{15,}\.$/', $help, $name );

			list( $good, $bad ) = $this->examples( $schema, $default );
			$this->assertSame( $good, array_column( $this->save( 'PUT', '/settings', array( $name => $good ) ), 'value', 'name' )[ $name ], $name );
			foreach ( $bad as $value ) {
				$reply = $this->admin( 'PUT', '/settings', array( $name => $value ) );
				$this->assertFails( 400, 'rest_invalid_param', $reply );
				$this->assertStringStartsWith( $name, $reply->body['message'] );
			}
			$this->assertSame( $good, array_column( $this->save( 'GET', '/settings' ), 'value', 'name' )[ $name ], $name );
		}
	}

	/** A value that fits, and those just outside the bounds. A schema without bounds fails on the missing key. */
	private function examples( $schema, $default ) {
		return match ( isset( $schema['enum'] ) ? 'enum' : $schema['type'] ) {
			'enum' => array( end( $schema['enum'] ), array( 'no such choice' ) ),
			'boolean' => array( ! $default, array( 'perhaps' ) ),
			'integer', 'number' => array( $schema['maximum'], array( $schema['minimum'] - 1, $schema['maximum'] + 1, 'many' ) ),
			'string' => array( $default, array( str_repeat( 'x', $schema['maxLength'] + 1 ) ) ),
			'array' => array( array(), array( array( array( 'nested' ) ), array_fill( 0, $schema['maxItems'] + 1, '10.0.0.1' ) ) ),
		};
	}
}
