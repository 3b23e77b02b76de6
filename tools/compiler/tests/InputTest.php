<?php

namespace Testing\Runtime;

use OMobile\Runtime\Failure;
use OMobile\Runtime\Rest\Input;
use PHPUnit\Framework\Attributes\DataProvider;
use Testing\SiteTestCase;

final class InputTest extends SiteTestCase {
	private const SCHEMA = array(
		'type'       => 'object',
		'properties' => array(
			'name'     => array(
				'type'      => 'string',
				'x-trim'    => true,
				'minLength' => 1,
				'maxLength' => 5,
			),
			'password' => array( 'type' => 'string' ),
			'count'    => array(
				'type'    => 'integer',
				'minimum' => 0,
				'maximum' => 100,
			),
			'on'       => array( 'type' => 'boolean' ),
			'platform' => array(
				'type' => 'string',
				'enum' => array( 'ios', 'android' ),
			),
			'until'    => array( 'type' => array( 'string', 'null' ) ),
			'ids'      => array(
				'type'     => 'array',
				'maxItems' => 2,
				'items'    => array( 'type' => 'integer' ),
			),
			'rule'     => array(
				'type'       => 'object',
				'required'   => array( 'os' ),
				'properties' => array( 'os' => array( 'type' => 'string' ) ),
			),
			'value'    => array(
				'type'   => array( 'null', 'boolean', 'number', 'string', 'array', 'object' ),
				'x-json' => true,
			),
		),
	);

	public static function accepted() {
		return array(
			'pasted white space'       => array( '{"name":"\u00a0\u200b Jo \n"}', '{"name":"Jo"}' ),
			'an untrimmed password'    => array( '{"password":" a\\\\b "}', '{"password":" a\\\\b "}' ),
			'length in characters'     => array( '{"name":"👍👍👍👍👍"}', '{"name":"👍👍👍👍👍"}' ),
			'numbers as text'          => array( '{"count":"7","on":"false","ids":"1,2"}', '{"count":7,"on":false,"ids":[1,2]}' ),
			'a whole number as 7.0'    => array( '{"count":7.0}', '{"count":7}' ),
			'another letter case'      => array( '{"platform":"iOS"}', '{"platform":"ios"}' ),
			'null and unknown fields'  => array( '{"name":null,"until":null,"newer":1}', '{"until":null}' ),
			'free-form JSON as it was' => array( '{"value":{"a":{},"b":[],"c":"5","d":1.0,"0":null}}', '{"value":{"a":{},"b":[],"c":"5","d":1.0,"0":null}}' ),
		);
	}

	#[DataProvider( 'accepted' )]
	public function test_ordinary_variation_is_accepted( $sent, $expected ) {
		$value = Input::value( json_decode( $sent ), self::SCHEMA, '' );

		$this->assertSame( $expected, json_encode( $value, JSON_UNESCAPED_UNICODE | JSON_PRESERVE_ZERO_FRACTION ) );
	}

	public static function refused() {
		return array(
			array( '{"name":"  "}', 'name', 'required' ),
			array( '{"name":"abcdef"}', 'name', '5' ),
			array( '{"name":["a"]}', 'name', 'string' ),
			array( '{"count":1.5}', 'count', 'integer' ),
			array( '{"count":"many"}', 'count', 'integer' ),
			array( '{"count":1e30}', 'count', '100' ),
			array( '{"count":1e999}', 'count', 'integer' ),
			array( '{"on":"perhaps"}', 'on', 'boolean' ),
			array( '{"platform":"palm"}', 'platform', 'ios' ),
			array( '{"ids":[1,"x"]}', 'ids[1]', 'integer' ),
			array( '{"ids":[1,2,3]}', 'ids', '2' ),
			array( '{"ids":{"a":1}}', 'ids', 'array' ),
			array( '{"rule":""}', 'rule', 'object' ),
			array( '{"rule":{}}', 'rule.os', 'required' ),
			array( '{"value":[1e999]}', 'value', 'JSON' ),
		);
	}

	#[DataProvider( 'refused' )]
	public function test_bad_input_names_the_field_and_the_cause( $sent, $field, $cause ) {
		try {
			Input::value( json_decode( $sent ), self::SCHEMA, '' );
			$this->fail( 'It was accepted.' );
		} catch ( Failure $failure ) {
			$this->assertSame( array( $field ), array_keys( $failure->data['params'] ) );
			$this->assertStringContainsString( $field, $failure->getMessage() );
			$this->assertStringContainsString( $cause, $failure->getMessage() );
		}
	}

	public function test_broken_utf8_is_refused() {
		$this->expectExceptionMessage( 'password is not valid UTF-8' );

		Input::value( array( 'password' => "caf\xE9" ), self::SCHEMA, '' );
	}
}
