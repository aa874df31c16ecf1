import { findPart } from '../parts.js';
import { reject, type Rule } from './rule.js';

export const shape: Rule = ({ candidate: { url, width, height }, parts }) => {
  if (url?.includes('/shorts/')) return [reject('It is a YouTube Short')];
  if (width && height) return height > width ? [reject('It is a portrait video')] : [];
  return findPart(parts, 'portrait') ? [reject('Its name says it is a portrait video')] : [];
};
