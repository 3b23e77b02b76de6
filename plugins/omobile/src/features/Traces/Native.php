<?php

declare( strict_types=1 );

namespace OMobile\Traces;

/**
 * Frames of machine code: Apple's crash reports and call stacks, and Android's tombstones.
 *
 * @internal
 */
final class Native {
	private const SYSTEM_FOLDERS = '#^/(?:System|usr/lib|system|apex|vendor)/#';
	private const SYSTEM_IMAGES  = '/^(?:lib.*\.dylib|lib(?:c|c\+\+_shared|art|flutter|hermes|jsc|reactnative|fbjni)\.so'
		. '|dyld(?:_sim)?|\?\?\?|(?:Core(?:Foundation|Data|Graphics|Text|Animation|AutoLayout|Location|Media|Video|Audio|Image'
		. '|Bluetooth|Motion|ML|Services|UI)|(?:UI|AV)?Foundation|(?:UI|App|Web|Map|Store|Cloud|Health|Scene|Sprite|AV|AR|IO|PDF'
		. '|Widget)Kit|Swift(?:UI|Data)|Web|Quartz|JavaScript|AVF)(?:Core)?|(?:Graphics|FrontBoard|Board)Services|AttributeGraph'
		. '|UpdateCycle|Combine|CFNetwork|Network|Security|Metal|ImageIO|AudioToolbox|Photos|React|hermes|Flutter|Sentry)$/D';

	/** The app's binary also holds its entry point, which is under every crash, and inlined parts of Swift's library. */
	private const NOT_OWN = '/^(?:main$|static \S++(?<=\$main\(\))|_?\$s[sS]|Swift runtime failure|@objc '
		. '|(?:partial apply|thunk|reabstraction thunk helper|protocol witness) )/D';

	/** What tools print in place of a symbol that they do not know. */
	private const NO_NAME = array( '<redacted>', '<unknown>', '(Missing)', '_mh_execute_header', '__mh_execute_header' );

	public static function read( string $line ): ?Frame {
		if ( preg_match( '/^#\d++ pc ([\da-f]++) (\S++)(?: \(offset \w++\))?(?: \((?!BuildId)(.+?)\+\d++\))?/', $line, $part ) ) {
			return self::frame( $part[3] ?? '', $part[2], '0x' . ltrim( $part[1], '0' ) );
		}
		if ( ! preg_match( '/^\d++ (.+?) (0x[\da-f]++)(?: (.++))?$/Di', $line, $part ) ) {
			return null;
		}
		preg_match( '/^(.*?)(?: \+ (\d++))?(?: \(([^():]++):(\d{1,9})\))?(?: \[inlined\])?$/D', $part[3] ?? '', $symbol );
		$offset = $symbol[2] ?? '';

		return self::frame( $symbol[1] ?? '', $part[1], '' === $offset ? $part[2] : $offset, $symbol[3] ?? '', isset( $symbol[4] ) ? (int) $symbol[4] : null );
	}

	/** @param string $offset From the start of the image. It holds within one build. */
	public static function frame( string $name, string $path, string $offset, string $source = '', ?int $line = null ): Frame {
		$image = Frame::file_name( $path );
		$name  = str_starts_with( $name, '0x' ) || $name === $image || in_array( $name, self::NO_NAME, true ) ? '' : $name;

		// Xcode puts a debug build's own code in a library.
		$is_system = ! str_ends_with( $image, '.debug.dylib' ) && ( preg_match( self::SYSTEM_FOLDERS, $path ) || preg_match( self::SYSTEM_IMAGES, $image ) );
		$in_app    = ! $is_system && '<compiler-generated>' !== $source && ! preg_match( self::NOT_OWN, $name );
		$place     = '' === $name ? "{$image} + {$offset}" : $image;

		return new Frame( 'native', '' === $name ? $place : $name, $in_app, $name, '' === $source ? $place : $source, $line );
	}

	/**
	 * In a stripped binary the entry point has no name. It is the frame that the loader called.
	 *
	 * @param list<Frame> $frames
	 */
	public static function disown_entry_point( array $frames ): void {
		$count = count( $frames );
		if ( $count > 1 && 'native' === $frames[ $count - 1 ]->runtime && preg_match( '/^(?:lib)?dyld/', $frames[ $count - 1 ]->file ) ) {
			$frames[ $count - 2 ]->in_app = false;
		}
	}
}
