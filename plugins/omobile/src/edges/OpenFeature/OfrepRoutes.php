<?php

declare( strict_types=1 );

namespace OMobile\OpenFeature;

use OMobile\Config\EntityTag;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Rest\Reply;
use WP_REST_Request;

/**
 * @internal
 * @phpstan-import-type EvaluateFlagInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type EvaluateFlagsInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type EvaluateFlagsOutput from \OMobile\Runtime\Shapes
 * @phpstan-import-type OfrepFlagShape from \OMobile\Runtime\Shapes
 */
final class OfrepRoutes {
	public function __construct( private Ofrep $ofrep ) {}

	/**
	 * @param EvaluateFlagInput $input
	 * @return OfrepFlagShape
	 */
	public function one( array $input ): array {
		foreach ( $this->ofrep->evaluate( $input['context'] ?? null ) as $flag ) {
			if ( $flag['key'] === $input['key'] ) {
				return isset( $flag['errorCode'] ) ? throw new Failure( $flag['errorCode'], $flag['errorDetails'] ) : $flag;
			}
		}

		throw new Failure( 'FLAG_NOT_FOUND', __( 'There is no flag with this key. Keys are case-sensitive.', 'omobile' ), 404 );
	}

	/**
	 * @param EvaluateFlagsInput $input
	 * @return Reply<EvaluateFlagsOutput>
	 */
	public function all( array $input, WP_REST_Request $request ): Reply {
		return EntityTag::reply( array( 'flags' => $this->ofrep->evaluate( $input['context'] ?? null ) ), $request );
	}
}
