<?php
/**
 * A thread's poll with its results. The scripts send each change of a choice.
 *
 * @var array<string, mixed> $args
 */

defined( 'ABSPATH' ) || exit;

$of_poll = $args['post']['poll'];
$of_open = ! $of_poll['closed'] && ( $args['post']['can'] || ! is_user_logged_in() );
?>
<div
	class="of-poll"
	role="group"
	aria-label="<?php esc_attr_e( 'Poll', 'oforum' ); ?>"
	data-of-poll="<?php echo esc_attr( $of_poll['multiple'] ? 'multiple' : 'single' ); ?>"
>
	<?php if ( '' !== $of_poll['question'] ) : ?>
		<p class="of-name" dir="auto"><?php echo esc_textarea( $of_poll['question'] ); ?></p>
	<?php endif; ?>
	<?php foreach ( $of_poll['options'] as $of_index => $of_option ) : ?>
		<?php $of_share = (int) round( 100 * $of_option['votes'] / max( 1, $of_poll['voters'] ) ); ?>
		<button
			type="button"
			class="of-poll__option"
			style="--of-share:<?php echo absint( $of_share ); ?>%"
			data-of-action="vote"
			data-option="<?php echo absint( $of_index ); ?>"
			aria-pressed="<?php echo in_array( $of_index, $of_poll['my_choices'], true ) ? 'true' : 'false'; ?>"
			<?php disabled( ! $of_open ); ?>
		>
			<bdi><?php echo esc_textarea( $of_option['text'] ); ?></bdi>
			<span><?php echo esc_html( number_format_i18n( $of_option['votes'] ) . ' · ' . number_format_i18n( $of_share ) . '%' ); ?></span>
		</button>
	<?php endforeach; ?>
	<p class="of-meta">
		<span>
			<?php /* translators: %s: a number. */ ?>
			<?php echo esc_html( sprintf( _n( '%s voter', '%s voters', $of_poll['voters'], 'oforum' ), number_format_i18n( $of_poll['voters'] ) ) ); ?>
		</span>
		<?php if ( $of_poll['closed'] ) : ?>
			<span>· <?php esc_html_e( 'Closed', 'oforum' ); ?></span>
		<?php else : ?>
			<span>· <?php echo esc_html( $of_poll['multiple'] ? __( 'Pick any number', 'oforum' ) : __( 'Pick one', 'oforum' ) ); ?></span>
			<?php if ( $of_poll['closes_at'] ) : ?>
				<span>· <?php esc_html_e( 'Closes', 'oforum' ); ?> <?php OF_Template::time( $of_poll['closes_at'] ); ?></span>
			<?php endif; ?>
		<?php endif; ?>
	</p>
</div>
