<?php

declare( strict_types=1 );

namespace OMobile\OpenFeature;

use OMobile\Access\InstallId;
use OMobile\Config\ConfigCache;
use OMobile\Config\Evaluation;
use OMobile\Devices\DeviceFacts;
use OMobile\Runtime\Failure;
use OMobile\Runtime\Manifest;
use OMobile\Runtime\Rest\Input;
use OMobile\Segments\SegmentStore;

/**
 * Flags as OpenFeature's remote protocol gives them. A device gets the same answer here as from /config.
 *
 * @internal
 * @phpstan-import-type FlagVerdictShape from \OMobile\Runtime\Shapes
 * @phpstan-import-type OfrepFlagShape from \OMobile\Runtime\Shapes
 */
final class Ofrep {
	private const FACTS = array( 'platform', 'app_version', 'version', 'os_version', 'locale', 'timezone' );

	public function __construct( private ConfigCache $cache, private SegmentStore $segments ) {}

	/** @return list<OfrepFlagShape|array{key: string, errorCode: string, errorDetails: string}> */
	public function evaluate( mixed $context ): array {
		$fields = (array) $context;
		$key    = $fields['targetingKey'] ?? '';
		if ( is_scalar( $context ) || ! is_string( $key ) || strlen( $key ) > 200 ) {
			throw new Failure( 'INVALID_CONTEXT', __( 'context must be an object, and its targetingKey text of at most 200 bytes.', 'omobile' ) );
		}
		$schema     = Manifest::load( 'routes' )['registerDevice']['input'];
		$stated     = Input::value( array_intersect_key( $fields, array_flip( self::FACTS ) ), $schema, 'context' );
		$facts      = array_filter( DeviceFacts::columns( $stated ) );
		$install_id = InstallId::parse( $key ) ?? $key;
		$evaluation = new Evaluation( $this->segments, $this->cache->definitions(), $install_id, get_current_user_id(), $facts );

		return array_map( static fn( array $verdict ): array => self::answer( $verdict, '' !== $key ), $evaluation->flags() );
	}

	/**
	 * @param FlagVerdictShape $verdict
	 * @return OfrepFlagShape|array{key: string, errorCode: string, errorDetails: string}
	 */
	private static function answer( array $verdict, bool $has_targeting_key ): array {
		$reason = match ( $verdict['reason'] ) {
			'disabled' => 'DISABLED',
			'in_segment' => 'TARGETING_MATCH',
			'in_rollout', 'outside_rollout' => 'SPLIT',
			default => 'STATIC',
		};
		if ( 'SPLIT' === $reason && $verdict['rollout_pct'] && ! $has_targeting_key ) {
			return array(
				'key'          => $verdict['key'],
				'errorCode'    => 'TARGETING_KEY_MISSING',
				'errorDetails' => __( 'This flag is rolled out gradually, so it needs a targetingKey: the install id.', 'omobile' ),
			);
		}

		$answer = array(
			'key'     => $verdict['key'],
			'reason'  => $reason,
			'variant' => $verdict['in_rollout'] ? 'on' : 'off',
		);

		// No value tells the SDK to use the default in the app's code.
		return null === $verdict['value'] ? $answer : $answer + array( 'value' => $verdict['value'] );
	}
}
