<?php

declare( strict_types=1 );

namespace OMobile\Config;

use OMobile\Audit\Change;
use OMobile\Runtime\Failure;
use OMobile\Segments\Segments;
use OMobile\Tables\FlagsTable;

/**
 * @internal
 * @phpstan-import-type AdjustFlagInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type FlagInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type FlagShape from \OMobile\Runtime\Shapes
 */
final class Flags {
	public function __construct( private FlagsTable $table, private Segments $segments ) {}

	/**
	 * @param FlagShape|null $before
	 * @param FlagShape|null $after
	 */
	public static function announce( string $key, ?array $before, ?array $after ): void {
		if ( Change::made( 'flag', $key, $before, $after ) ) {
			do_action( 'omobile_flag_updated', $key, $after ? $after[ $after['enabled'] ? 'value' : 'off_value' ] : null );
		}
	}

	/** @return list<FlagShape> */
	public function all(): array {
		return array_map( array( self::class, 'with_off_value' ), $this->table->all() );
	}

	/**
	 * @param FlagInput $input
	 * @return FlagShape
	 */
	public function save( array $input ): array {
		$input['value'] = TypedValue::checked( 'value', $input['type'], $input['value'] );
		if ( null !== $input['off_value'] ) {
			$input['off_value'] = TypedValue::checked( 'off_value', $input['type'], $input['off_value'] );
		}
		if ( true === $input['off_value'] ) {
			throw Failure::invalid( 'off_value', __( 'A boolean flag’s off_value is always false. Leave it out.', 'omobile' ) );
		}
		$this->segments->assert_exists( $input['segment_id'] );

		$before = $this->find( $input['key'] );
		$this->table->upsert( $input + array( 'is_demo' => false ) );

		return $this->saved( $input['key'], $before );
	}

	/**
	 * @param AdjustFlagInput $input
	 * @return FlagShape
	 */
	public function adjust( array $input ): array {
		$key    = $input['key'];
		$before = $this->get( $key );
		$this->table->update( $input, compact( 'key' ) );

		return $this->saved( $key, $before );
	}

	public function delete( string $key ): void {
		$before = $this->get( $key );
		$this->table->delete( compact( 'key' ) );
		self::announce( $key, $before, null );
	}

	/**
	 * @param list<string> $names
	 * @return list<string>
	 */
	public function add_segment_users( array $names, int $segment_id ): array {
		return array( ...$names, ...array_column( $this->table->all( compact( 'segment_id' ) ), 'key' ) );
	}

	/**
	 * @param FlagShape|null $before
	 * @return FlagShape
	 */
	private function saved( string $key, ?array $before ): array {
		$after = $this->get( $key );
		self::announce( $key, $before, $after );

		return $after;
	}

	/** @return FlagShape|null */
	private function find( string $key ): ?array {
		$flag = $this->table->find( compact( 'key' ) );

		return $flag ? self::with_off_value( $flag ) : null;
	}

	/**
	 * A boolean flag is stored without one.
	 *
	 * @param FlagShape $flag
	 * @return FlagShape
	 */
	private static function with_off_value( array $flag ): array {
		if ( 'boolean' === $flag['type'] ) {
			$flag['off_value'] = false;
		}

		return $flag;
	}

	/** @return FlagShape */
	private function get( string $key ): array {
		return $this->find( $key )
			?? throw new Failure( 'omobile_not_found', __( 'There is no flag with this key. Keys are case-sensitive.', 'omobile' ), 404 );
	}
}
