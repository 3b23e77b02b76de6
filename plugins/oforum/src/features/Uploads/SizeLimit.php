<?php

declare( strict_types=1 );

namespace OForum\Uploads;

/**
 * How large an upload may be, and what to tell of a larger one. The composer gets both, as JSON.
 *
 * @internal
 */
final class SizeLimit {
	private function __construct( public int $bytes, public string $refusal ) {}

	/** The owner's limit, unless one of PHP's is lower. */
	public static function lowest( int $megabytes, bool $in_form ): self {
		/* translators: %s: a size, such as 8 MB. */
		$refusal = __( 'That file is over the limit of %s. Make it smaller first.', 'oforum' );
		$lowest  = new self( $megabytes * MB_IN_BYTES, sprintf( $refusal, size_format( $megabytes * MB_IN_BYTES ) ) );

		foreach ( $in_form ? array( 'post_max_size', 'upload_max_filesize' ) : array( 'post_max_size' ) as $setting ) {
			$limit  = self::of_php( $setting );
			$lowest = $limit->bytes < $lowest->bytes ? $limit : $lowest;
		}

		return $lowest;
	}

	public static function of_php( string $setting ): self {
		$bytes = wp_convert_hr_to_bytes( (string) ini_get( $setting ) );
		/* translators: 1: a size, such as 8 MB, 2: the name of a setting. */
		$refusal = __( 'That file is over the limit of %1$s that this site’s PHP sets with %2$s. Make it smaller, or ask the site’s owner to raise that limit.', 'oforum' );

		return new self( $bytes > 0 ? $bytes : PHP_INT_MAX, sprintf( $refusal, size_format( $bytes ), $setting ) );
	}
}
