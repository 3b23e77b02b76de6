<?php

declare( strict_types=1 );

namespace OMobile\Config;

/**
 * @internal
 * @phpstan-import-type AdjustFlagInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type DeleteFlagInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type FlagInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type FlagShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type ListFlagsOutput from \OMobile\Runtime\Shapes
 */
final class FlagRoutes {
	public function __construct( private Flags $flags, private FlagStore $store ) {}

	/** @return ListFlagsOutput */
	public function index(): array {
		return $this->store->all();
	}

	/**
	 * @param FlagInput $input
	 * @return FlagShape
	 */
	public function save( array $input ): array {
		return $this->flags->save( $input );
	}

	/**
	 * @param AdjustFlagInput $input
	 * @return FlagShape
	 */
	public function adjust( array $input ): array {
		$key = $input['key'];
		unset( $input['key'] );

		return $this->flags->adjust( $key, $input );
	}

	/** @param DeleteFlagInput $input */
	public function delete( array $input ): void {
		$this->flags->delete( $input['key'] );
	}
}
