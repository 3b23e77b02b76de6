<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime\Rest;

use PluginNamespace\Runtime\AddressRange;
use PluginNamespace\Runtime\Failure;
use PluginNamespace\Runtime\Manifest;
use PluginNamespace\Runtime\Time;

/**
 * Turns what a caller sent into the value that a schema describes. Core's validator judges each node;
 * the walk is ours because core's would turn "5" into 5 and {} into [] inside free-form JSON.
 *
 * @internal
 */
final class Input {
	/**
	 * Holds a command's arguments to the rules of the route that does the same thing.
	 *
	 * @param array<string, mixed> $fields
	 */
	public static function for_route( string $name, array $fields ): mixed {
		return self::value( (object) $fields, Manifest::load( 'routes' )[ $name ]['input'], '' );
	}

	/**
	 * @param array<string, mixed> $schema
	 * @param string               $path   Names the value in an error: `rules.platform`, `events[2]`.
	 */
	public static function value( mixed $value, array $schema, string $path ): mixed {
		$types = (array) $schema['type'];

		if ( isset( $schema['x-json'] ) ) {
			return self::free_form( $value, $path );
		}
		if ( is_string( $value ) ) {
			$value = self::from_text( $value, $schema, $types, $path );
		}

		$type = self::type_of( $value, $types );
		if ( ! in_array( $type, $types, true ) ) {
			/* translators: 1: a field's name, 2: the JSON types it may have, 3: the type it has. */
			throw Failure::invalid( $path, sprintf( __( '%1$s must be of type %2$s, not %3$s.', 'plugin-slug' ), $path, implode( '|', $types ), $type ) );
		}

		$own_rules = array( 'type' => $type ) + array_diff_key( $schema, array_flip( array( 'items', 'properties', 'additionalProperties', 'required' ) ) );
		$verdict   = null === $value ? true : rest_validate_value_from_schema( $value, $own_rules, $path );
		if ( is_wp_error( $verdict ) ) {
			throw Failure::invalid( $path, self::explain( $verdict, $schema, $value, $path ) );
		}

		return match ( $type ) {
			'object'  => self::fields( (array) $value, $schema, $path ),
			'array'   => array_map(
				static fn( mixed $item, int|string $index ): mixed => self::value( $item, $schema['items'], "{$path}[{$index}]" ),
				$value,
				array_keys( $value )
			),
			'integer' => (int) $value,
			default   => $value,
		};
	}

	/**
	 * Unknown fields are dropped, so a newer client works with an older site.
	 *
	 * @param array<array-key, mixed> $given
	 * @param array<string, mixed>    $schema
	 * @return array<array-key, mixed>
	 */
	private static function fields( array $given, array $schema, string $path ): array {
		$prefix = '' === $path ? '' : "{$path}.";
		$others = $schema['additionalProperties'] ?? null;
		$fields = array();

		foreach ( $schema['properties'] ?? array() as $name => $child ) {
			// Many clients write null for a field they have no value for.
			if ( isset( $given[ $name ] ) || ( array_key_exists( $name, $given ) && in_array( 'null', (array) $child['type'], true ) ) ) {
				$fields[ $name ] = self::value( $given[ $name ], $child, $prefix . $name );
			} elseif ( array_key_exists( 'default', $child ) ) {
				$fields[ $name ] = $child['default'];
			} elseif ( in_array( $name, $schema['required'] ?? array(), true ) ) {
				throw Failure::invalid( $prefix . $name, self::required( $prefix . $name ) );
			}
		}

		foreach ( null === $others ? array() : array_diff_key( $given, $schema['properties'] ?? array() ) as $name => $value ) {
			// A strict object is for fields whose silent loss would do harm. The query's own keys are not input.
			if ( false === $others && ( '' !== $path || ! preg_match( '/^(_|rest_route$)/', (string) $name ) ) ) {
				/* translators: 1: a field's name, 2: a list of field names. */
				$message = __( '%1$s is not a known field. The fields are: %2$s.', 'plugin-slug' );

				throw Failure::invalid( $prefix . $name, sprintf( $message, $prefix . $name, implode( ', ', array_keys( $schema['properties'] ) ) ) );
			}
			if ( $others ) {
				$fields[ $name ] = self::value( $value, $others, $prefix . $name );
			}
		}

		return $fields;
	}

	/**
	 * Queries, forms and options hold only text, whatever it stands for.
	 *
	 * @param array<string, mixed> $schema
	 * @param array<string>        $types
	 */
	private static function from_text( string $text, array $schema, array $types, string $path ): mixed {
		if ( ! preg_match( '//u', $text ) ) {
			/* translators: %s: a field's name. */
			throw Failure::invalid( $path, sprintf( __( '%s is not valid UTF-8 text.', 'plugin-slug' ), $path ) );
		}

		if ( in_array( 'string', $types, true ) ) {
			if ( isset( $schema['x-trim'] ) || isset( $schema['enum'] ) ) {
				// Pasted text brings no-break and zero-width spaces along. The look-behind keeps this linear.
				$text = (string) preg_replace( '/^[\s\x{200B}\x{FEFF}]++|(?<![\s\x{200B}\x{FEFF}])[\s\x{200B}\x{FEFF}]++$/Du', '', $text );
			}
			foreach ( $schema['enum'] ?? array() as $choice ) {
				if ( is_string( $choice ) && 0 === strcasecmp( $choice, $text ) ) {
					return $choice;
				}
			}

			return match ( true ) {
				isset( $schema['x-address-range'] ) => self::address_range( $text, $path ),
				isset( $schema['x-moment'] ) => self::moment( $text, $path ),
				default => $text,
			};
		}

		return match ( true ) {
			in_array( 'boolean', $types, true ) && rest_is_boolean( $text ) => rest_sanitize_boolean( $text ),
			is_numeric( $text ) && array_intersect( array( 'integer', 'number' ), $types ) => $text + 0,
			in_array( 'array', $types, true ) => wp_parse_list( $text ),
			default => $text,
		};
	}

	private static function moment( string $text, string $path ): string {
		$timestamp = Time::parse( $text );
		if ( null === $timestamp ) {
			/* translators: %s: a field's name. */
			throw Failure::invalid( $path, sprintf( __( '%s must be a date or time such as 2030-01-31 or 2030-01-31T09:00:00Z.', 'plugin-slug' ), $path ) );
		}

		return Time::sql( $timestamp );
	}

	private static function address_range( string $text, string $path ): string {
		$range = AddressRange::parse( $text );
		if ( ! $range ) {
			/* translators: 1: a field's name, 2: what was entered. */
			$message = __( '%1$s: “%2$s” is not an IP address or a range such as 192.0.2.0/24.', 'plugin-slug' );

			throw Failure::invalid( $path, sprintf( $message, $path, mb_substr( $text, 0, 64 ) ) );
		}

		return (string) $range;
	}

	/** @param array<string> $types Settles the cases that JSON or PHP leave open: 2.0, 2 and []. */
	private static function type_of( mixed $value, array $types ): string {
		$wants = static fn( string $type ): bool => in_array( $type, $types, true );

		return match ( true ) {
			null === $value => 'null',
			is_bool( $value ) => 'boolean',
			is_string( $value ) => 'string',
			is_float( $value ) && ! is_finite( $value ) => 'infinity',
			is_int( $value ) || is_float( $value ) => floor( $value ) === (float) $value && ! $wants( 'number' ) ? 'integer' : 'number',
			array() === $value => $wants( 'object' ) && ! $wants( 'array' ) ? 'object' : 'array',
			default => is_array( $value ) && array_values( $value ) === $value ? 'array' : 'object',
		};
	}

	/** What cannot be encoded again could be stored but never sent: 1e999, or broken text from a form. */
	private static function free_form( mixed $value, string $path ): mixed {
		// phpcs:ignore WordPress.WP.AlternativeFunctions.json_encode_json_encode -- wp_json_encode() repairs what this looks for.
		if ( false === json_encode( $value ) ) {
			/* translators: 1: a field's name, 2: what the JSON encoder found. */
			throw Failure::invalid( $path, sprintf( __( '%1$s cannot be stored as JSON: %2$s.', 'plugin-slug' ), $path, json_last_error_msg() ) );
		}

		return $value;
	}

	/** @param array<string, mixed> $schema */
	private static function explain( \WP_Error $error, array $schema, mixed $value, string $path ): string {
		return match ( true ) {
			'' === $value => self::required( $path ),
			'rest_invalid_pattern' === $error->get_error_code() && isset( $schema['x-hint'] ) => "{$path}: " . Manifest::load( 'hints' )[ $schema['x-hint'] ],
			// Core's messages about a format leave the field out.
			! str_contains( $error->get_error_message(), $path ) => "{$path}: " . $error->get_error_message(),
			default => $error->get_error_message(),
		};
	}

	private static function required( string $path ): string {
		/* translators: %s: a field's name. */
		return sprintf( __( '%s is required.', 'plugin-slug' ), $path );
	}
}
