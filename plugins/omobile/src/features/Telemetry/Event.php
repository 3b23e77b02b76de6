<?php

declare( strict_types=1 );

namespace OMobile\Telemetry;

use OMobile\Runtime\Failure;
use stdClass;

/**
 * One event that has passed its checks. They are written out because a schema validator would cost
 * more than the rest of the request.
 *
 * @internal
 */
final class Event {
	private const NAME_LENGTH      = 100;
	private const ID_LENGTH        = 64;
	private const PROPERTIES_BYTES = 8192;
	private const PROPERTIES_DEPTH = 8;

	/** @param string|null $properties As JSON. */
	public function __construct(
		public string $name,
		public int $at,
		public ?string $properties = null,
		public string $screen = '',
		public string $session_id = '',
		public ?string $id = null,
	) {}

	public static function from_app( mixed $sent ): self {
		if ( ! $sent instanceof stdClass ) {
			throw new Failure( 'omobile_event_invalid', __( 'An event must be an object, such as {"name": "product_view"}.', 'omobile' ) );
		}

		$name = is_string( $sent->name ?? null ) ? trim( $sent->name ) : '';
		if ( ! self::is_label( $name, self::NAME_LENGTH ) ) {
			/* translators: %d: a number. */
			$message = __( 'name must be one line of text with 1 to %d characters.', 'omobile' );

			throw new Failure( 'omobile_event_name_invalid', sprintf( $message, self::NAME_LENGTH ) );
		}

		$id = $sent->id ?? '';
		$id = is_int( $id ) ? (string) $id : $id;
		if ( '' !== $id && ! ( is_string( $id ) && self::is_label( $id, self::ID_LENGTH ) ) ) {
			/* translators: %d: a number. */
			$message = __( 'id must be a whole number, or one line of text with at most %d characters.', 'omobile' );

			throw new Failure( 'omobile_event_id_invalid', sprintf( $message, self::ID_LENGTH ) );
		}

		$properties = $sent->properties ?? null;
		$screen     = 'screen_view' === $name ? $properties->screen ?? '' : '';

		return new self(
			$name,
			ReportedTime::parse( $sent->timestamp ?? null ),
			self::encoded( $properties ),
			is_string( $screen ) || is_int( $screen ) ? trim( mb_substr( trim( (string) $screen ), 0, self::NAME_LENGTH ) ) : '',
			SessionId::from_app( $sent->session_id ?? '' ),
			'' === $id ? null : $id
		);
	}

	private static function is_label( string $text, int $length ): bool {
		return 1 === preg_match( '/^[^\x00-\x1F\x7F]{1,' . $length . '}$/Du', $text );
	}

	private static function encoded( mixed $properties ): ?string {
		// PHP clients encode an empty object as [].
		if ( null === $properties || array() === $properties ) {
			return null;
		}
		if ( ! $properties instanceof stdClass ) {
			throw new Failure( 'omobile_event_properties_invalid', __( 'properties must be an object, such as {"sku": "ABC123"}.', 'omobile' ) );
		}

		// phpcs:ignore WordPress.WP.AlternativeFunctions.json_encode_json_encode -- wp_json_encode() would try to repair what is too deep.
		$json = json_encode( $properties, JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES | JSON_PRESERVE_ZERO_FRACTION, self::PROPERTIES_DEPTH );
		if ( false === $json || strlen( $json ) > self::PROPERTIES_BYTES ) {
			/* translators: 1: a size, such as 8 KB, 2: a number of levels. */
			$message = __( 'properties may be at most %1$s of JSON, nested %2$d levels deep.', 'omobile' );
			$size    = size_format( self::PROPERTIES_BYTES );

			throw new Failure( 'omobile_event_properties_too_large', sprintf( $message, $size, self::PROPERTIES_DEPTH ) );
		}

		return $json;
	}
}
