<?php

declare( strict_types=1 );

namespace PluginNamespace\Runtime;

use PluginNamespace\Runtime\Rest\Input;

/**
 * The contract's settings. Each is a WordPress option.
 *
 * @internal
 * @phpstan-import-type SettingValues from Shapes
 * @phpstan-type Field array{name: string, group: string, label: string, help: string, schema: array<array-key, mixed>, default: mixed, value: mixed}
 */
final class Settings {
	/**
	 * An option can also be written by hand or by WP-CLI; a value that does not fit reads as the default.
	 *
	 * @template Name of key-of<SettingValues>
	 * @param Name $name
	 * @return SettingValues[Name]
	 */
	public function get( string $name ): mixed {
		return $this->read( $name );
	}

	private function read( string $name ): mixed {
		$setting = Manifest::load( 'settings' )[ $name ];
		$stored  = get_option( $name, $setting['default'] );
		// The database gives text, but a cache gives back whatever was saved; and false is stored as ''.
		$stored = is_scalar( $stored ) ? (string) $stored : $stored;

		// Most settings are never changed, and the default needs no check.
		if ( is_scalar( $setting['default'] ) && (string) self::storable( $setting['default'] ) === $stored ) {
			return $setting['default'];
		}

		try {
			return Input::value( '' === $stored && 'boolean' === $setting['schema']['type'] ? false : $stored, $setting['schema'], $name );
		} catch ( Failure $unfit ) {
			return $setting['default'];
		}
	}

	/**
	 * Saves all the given values or, if one does not fit, none.
	 *
	 * @param array<string, mixed> $values
	 */
	public function save( array $values ): void {
		$settings = Manifest::load( 'settings' );
		$values   = array_intersect_key( $values, $settings );

		foreach ( $values as $name => $value ) {
			$values[ $name ] = Input::value( $value, $settings[ $name ]['schema'], $name );
		}

		$before = array_intersect_key( $this->all(), $values );
		foreach ( $values as $name => $value ) {
			if ( $value !== $before[ $name ] && ! update_option( $name, self::storable( $value ), $settings[ $name ]['autoload'] ) ) {
				Db::assert_ok();
			}
		}

		/**
		 * Fires after settings were saved.
		 *
		 * @internal
		 * @param array<string, mixed> $values The saved settings by name.
		 * @param array<string, mixed> $before What they were.
		 */
		do_action( 'plugin_slug_settings_saved', $values, $before );
	}

	/**
	 * @param array<string, mixed> $input
	 * @return list<Field>
	 */
	public function save_and_list( array $input ): array {
		$this->save( $input );

		return $this->fields();
	}

	/** @return array<string, mixed> */
	public function all(): array {
		$values = array();
		foreach ( Manifest::load( 'settings' ) as $name => $setting ) {
			$values[ (string) $name ] = $this->read( $name );
		}

		return $values;
	}

	/** @return list<Field> */
	public function fields(): array {
		$settings = Manifest::load( 'settings' );
		$labels   = require Manifest::path( 'generated/setting-labels.php' );
		$fields   = array();

		foreach ( $this->all() as $name => $value ) {
			$fields[] = array(
				'name'    => $name,
				'group'   => $labels[ $name ]['group'],
				'label'   => $labels[ $name ]['label'],
				'help'    => $labels[ $name ]['help'],
				'schema'  => $settings[ $name ]['schema'],
				'default' => $settings[ $name ]['default'],
				'value'   => $value,
			);
		}

		return $fields;
	}

	/** An option that exists is loaded with all the others; a missing one costs a query on every request. */
	public function add_defaults(): void {
		foreach ( Manifest::load( 'settings' ) as $name => $setting ) {
			add_option( $name, self::storable( $setting['default'] ), '', $setting['autoload'] );
		}
	}

	private static function storable( mixed $value ): mixed {
		return is_bool( $value ) ? (int) $value : $value;
	}
}
