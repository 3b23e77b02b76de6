<?php

declare( strict_types=1 );

namespace OMobile\Push\Queue;

use OMobile\PushDrivers\Message;
use OMobile\PushDrivers\Providers\Drivers;
use OMobile\Runtime\Failure;

/**
 * Checks a push while its sender is still there to be told.
 *
 * @internal
 * @phpstan-import-type PushContentInput from \OMobile\Runtime\Shapes
 * @phpstan-import-type ComposedPushShape from \OMobile\Runtime\Shapes
 */
final class Draft {
	/** All three providers have this limit. */
	public const MAX_BYTES = 4096;
	/** Stands in for the id that the push has yet to get. */
	private const LONG_ID = 2147483647;
	/** The keys of the data that a provider keeps for itself. */
	private const PROVIDERS_KEYS = '/^(|aps|from|collapse_key|message_type|notification|gcm.*|google.*)$/isD';

	public function __construct( private Drivers $drivers ) {}

	/**
	 * Fills in each variant.
	 *
	 * @param PushContentInput $input
	 * @return ComposedPushShape
	 */
	public static function compose( array $input ): array {
		$inherited = ContentFields::inherited_from( $input );
		$fill_in   = static fn( array $variant ): array => self::tidied( array_replace( $inherited, $variant ) );
		$variants  = array_map( $fill_in, $input['variants'] );

		/** @var ComposedPushShape $push The contract makes the input and this shape of the same fields. */
		$push = array_replace( self::tidied( ContentFields::of_push( $input ) ), compact( 'variants' ) );

		return $push;
	}

	/**
	 * @param PushContentInput $input
	 * @return ComposedPushShape
	 */
	public function check( array $input ): array {
		$push   = self::compose( $input );
		$labels = array_column( $push['variants'], 'ab_variant' );
		if ( array_unique( $labels ) !== $labels ) {
			throw Failure::invalid( 'variants', __( 'Two variants have the same label. Give each its own.', 'omobile' ) );
		}
		foreach ( $push['variants'] as $index => $variant ) {
			self::check_wording( $variant, "variants[{$index}]." );
		}
		if ( ! $labels ) {
			self::check_wording( $push, '' );
		}
		foreach ( array_keys( $push['data'] ) as $key ) {
			if ( in_array( $key, Message::OWN_KEYS, true ) || preg_match( self::PROVIDERS_KEYS, (string) $key ) ) {
				/* translators: %s: a key of the custom data. */
				$message = __( 'The data key “%s” is reserved by a push provider or by OMobile. Rename it.', 'omobile' );

				throw Failure::invalid( 'data', sprintf( $message, $key ) );
			}
		}

		// The push's own wording is stored even where every variant overrides it.
		$size = max( $this->size( $push ), $this->size( array( 'variants' => array() ) + $push ) );
		if ( $size > self::MAX_BYTES ) {
			$message = sprintf(
				/* translators: 1: a size in bytes, 2: the limit in bytes. */
				__( 'This push is %1$d bytes, and providers take at most %2$d. Shorten its text, links or data.', 'omobile' ),
				$size,
				self::MAX_BYTES
			);

			throw new Failure(
				'omobile_push_too_large',
				$message,
				400,
				array(
					'size'  => $size,
					'limit' => self::MAX_BYTES,
				)
			);
		}

		return $push;
	}

	/**
	 * The largest of any variant through any driver: the audience may have changed by the time it is sent.
	 *
	 * @param ComposedPushShape $push
	 */
	public function size( array $push ): int {
		$size = 0;
		foreach ( $push['variants'] ? $push['variants'] : array( array() ) as $variant ) {
			foreach ( Drivers::NAMES as $driver ) {
				$size = max( $size, $this->drivers->get( $driver )->size( new Message( $variant + $push, self::LONG_ID ) ) );
			}
		}

		return $size;
	}

	/**
	 * @param array<string, mixed> $fields Of a push or a variant.
	 * @return array<string, mixed>
	 */
	private static function tidied( array $fields ): array {
		$encode = static fn( array $bytes ): string => rawurlencode( $bytes[0] );

		$fields['body']      = str_replace( "\r\n", "\n", $fields['body'] );
		$fields['image_url'] = preg_replace_callback( '/[^!-~]+/', $encode, $fields['image_url'] );

		return $fields;
	}

	/** @param array{title: string, body: string, image_url: string} $wording */
	private static function check_wording( array $wording, string $path ): void {
		if ( '' === $wording['title'] . $wording['body'] ) {
			throw Failure::invalid( "{$path}title", __( 'A push needs a title or a body.', 'omobile' ) );
		}
		if ( ! preg_match( '#^(https?://[^/?\#].{0,990})?$#iD', $wording['image_url'] ) ) {
			throw Failure::invalid( "{$path}image_url", __( 'The image needs a full URL of at most 1,000 characters, starting with https://.', 'omobile' ) );
		}
	}
}
