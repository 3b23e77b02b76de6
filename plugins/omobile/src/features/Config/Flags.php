<?php

declare( strict_types=1 );

namespace OMobile\Config;

use OMobile\Audit\Change;
use OMobile\Runtime\Failure;
use OMobile\Segments\Segments;

/**
 * @internal
 * @phpstan-import-type FlagInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type FlagShape from \OMobile\Runtime\Shapes
 */
final class Flags {
	public function __construct( private FlagStore $store, private Segments $segments ) {}

	/**
	 * @param FlagShape|null $before
	 * @param FlagShape|null $after
	 */
	public static function announce( string $key, ?array $before, ?array $after ): void {
		if ( Change::made( 'flag', $key, $before, $after ) ) {
			do_action( 'omobile_flag_updated', $key, $after ? $after[ $after['enabled'] ? 'value' : 'off_value' ] : null );
		}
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

		$before = $this->store->find( $input['key'] );
		$this->store->save( $input );

		return $this->saved( $input['key'], $before );
	}

	/**
	 * @param array{enabled?: bool, rollout_pct?: int} $changes
	 * @return FlagShape
	 */
	public function adjust( string $key, array $changes ): array {
		$before = $this->get( $key );
		$this->store->adjust( $key, $changes );

		return $this->saved( $key, $before );
	}

	public function delete( string $key ): void {
		$before = $this->get( $key );
		$this->store->delete( $key );
		self::announce( $key, $before, null );
	}

	/**
	 * @param list<string> $names
	 * @return list<string>
	 */
	public function add_segment_users( array $names, int $segment_id ): array {
		return array( ...$names, ...array_column( wp_list_filter( $this->store->all(), array( 'segment_id' => $segment_id ) ), 'key' ) );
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

	/** @return FlagShape */
	private function get( string $key ): array {
		return $this->store->find( $key ) ?? throw new Failure( 'omobile_not_found', __( 'There is no flag with this key. Keys are case-sensitive.', 'omobile' ), 404 );
	}
}
