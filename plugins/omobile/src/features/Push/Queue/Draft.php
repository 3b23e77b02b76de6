<?php

declare( strict_types=1 );

namespace OMobile\Push\Queue;

use OMobile\PushDrivers\Providers\Drivers;
use OMobile\PushDrivers\Message;
use OMobile\Runtime\Failure;

/**
 * Checks a push while its sender is still there to be told.
 *
 * @internal
 * @phpstan-import-type PushContentInput from \OMobile\Runtime\Shapes
 * @phpstan-type Composed array{title: string, body: string, image_url: string, deep_link: string, campaign_name: string, ab_variant: string, collapse_key: string, data: array<array-key, mixed>, variants: list<array{title: string, body: string, image_url: string, deep_link: string, ab_variant: string, weight: int}>}
 */
final class Draft {
	/** All three providers have this limit. */
	public const MAX_BYTES = 4096;
	/** Stands in for the id that the push has yet to get. */
	private const LONG_ID = 2147483647;

	/**
	 * Fills in each variant.
	 *
	 * @param PushContentInput $input
	 * @return Composed
	 */
	public static function compose( array $input ): array {
		$wording = static fn( array $own): array => array(
			'title'      => (string) ( $own['title'] ?? $input['title'] ),
			'body'       => str_replace( "\r\n", "\n", (string) ( $own['body'] ?? $input['body'] ) ),
			'image_url'  => (string) preg_replace_callback( '/[^!-~]+/', static fn( array $bytes): string => rawurlencode( $bytes[0] ), $own['image_url'] ?? $input['image_url'] ),
			'deep_link'  => (string) ( $own['deep_link'] ?? $input['deep_link'] ),
			'ab_variant' => (string) $own['ab_variant'],
		);

		return $wording( $input ) + array(
			'campaign_name' => $input['campaign_name'],
			'collapse_key'  => $input['collapse_key'],
			'data'          => $input['data'],
			'variants'      => array_map( static fn( array $variant): array => $wording( $variant ) + array( 'weight' => $variant['weight'] ), $input['variants'] ),
		);
	}

	/**
	 * @param PushContentInput $input
	 * @return Composed
	 */
	public static function check( array $input ): array {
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
			if ( in_array( $key, Message::OWN_KEYS, true ) || preg_match( '/^(|aps|from|collapse_key|message_type|notification|gcm.*|google.*)$/isD', (string) $key ) ) {
				/* translators: %s: a key of the custom data. */
				throw Failure::invalid( 'data', sprintf( __( 'The data key “%s” is reserved by a push provider or by OMobile. Rename it.', 'omobile' ), $key ) );
			}
		}

		// The push's own wording is stored even where every variant overrides it.
		$size = max( self::size( $push ), self::size( array( 'variants' => array() ) + $push ) );
		if ( $size > self::MAX_BYTES ) {
			/* translators: 1: a size in bytes, 2: the limit in bytes. */
			$message = sprintf( __( 'This push is %1$d bytes, and providers take at most %2$d. Shorten its text, links or data.', 'omobile' ), $size, self::MAX_BYTES );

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
	 * @param Composed $push
	 */
	public static function size( array $push ): int {
		$size = 0;
		foreach ( $push['variants'] ? $push['variants'] : array( array() ) as $variant ) {
			foreach ( Drivers::NAMES as $driver ) {
				$size = max( $size, Drivers::get( $driver )->size( new Message( $variant + $push, self::LONG_ID ) ) );
			}
		}

		return $size;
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
